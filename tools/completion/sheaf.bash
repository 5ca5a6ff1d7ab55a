# shellcheck shell=bash
# Completion for Sheaf's commands, installed under the name of each.

_sheaf() {
  local program current=${COMP_WORDS[COMP_CWORD]} word words=()
  program=$(type -P -- "${1/#\~/$HOME}") && program=$(readlink -f -- "$program") || return
  # Bash makes three words of --option=value.
  [[ $current != = ]] || current=''
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do [[ $word == = ]] || words+=("$word"); done
  COMPREPLY=()
  while IFS= read -r word; do
    if [[ $word == :files ]]; then
      compopt -o default 2>/dev/null
    elif [[ ${word%%:*} == "$current"* ]]; then
      COMPREPLY+=("${word%%:*}")
    fi
  done < <("${program%/*}/../share/sheaf/completion/candidates" "$program" "${words[@]}" "$current")
}

complete -F _sheaf "${BASH_SOURCE[0]##*/}"
