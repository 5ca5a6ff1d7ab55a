# The rest of what mandoc -T lint wants of scdoc's output: a title in capitals, and lines of at most 80 bytes.

# mandoc counts a letter beyond ASCII as its escape, such as \[u00E9].
function room(line) {
  line = substr(line, 1, 80)
  return 80 - 3 * gsub(/[^\t -~]/, "", line)
}

/^\.TH / { $2 = toupper($2) }
/^\.(nf|TS)/ { literal = 1 }
/^\.(fi|TE)/ { literal = 0 }
literal || /^[.']/ { print; next }
{
  while (length($0) > room($0) && (match(substr($0, 1, room($0)), /.*[^ \\] [^ ]/) || match($0, /[^ \\] [^ ]/))) {
    print substr($0, 1, RSTART + RLENGTH - 3)
    $0 = substr($0, RSTART + RLENGTH - 1)
    if (/^[.']/) $0 = "\\&" $0
  }
  print
}
