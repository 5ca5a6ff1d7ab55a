# Drops the empty paragraphs that scdoc leaves around headings, about which mandoc -T lint complains.
/^\.PP?$/ { wanted = !after_heading; next }
/^(\.RE)?$/ && wanted { print; next }
wanted && !/^\.(SH|SS|IP)/ { print ".PP" }
{ wanted = 0; after_heading = /^\.S[HS]/; print }
