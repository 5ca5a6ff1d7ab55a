# shellcheck shell=bash disable=SC2034
# All of sheaf-parallel and sheaf-slurm but the scheduler; sheaf-parallel(1) describes them.
#
# A task's result is a file whose name is a digest of all that the result depends on, and whose ending says
# how the task ended. So what is missing can be told from the folder alone, and a repeated job is harmless.
#
# The command that sources this sets `tool`, `scheduler` and `bin`, and defines `run_tasks LIST COUNT`,
# which reads `runner`, `jobs` and `passed`.
: "${tool:?}" "${scheduler:?}" "${bin:?}"
# Only if need be: /usr/bin in front would hide the user's own sbatch or python3.
[[ $(type -P sheaf-report) -ef $bin/sheaf-report ]] || PATH=$bin:$PATH
export PATH
runner=$(dirname "${BASH_SOURCE[0]}")/task

mode='' folder='' checksums='' shard_count='' jobs='' merge_options=() passed=() files=() command=()
tasks=()  # four words for each: the stem of its results, its file, the file's digest, and its shard

complain() {
  printf '%s: %s\n' "$tool" "$1" >&2
}

refuse() {
  complain "$1"
  exit 2
}

print_help() {
  cat <<EOF
Usage: $tool MODE FILE... [OPTION...] [-- COMMAND...]
Spreads Sheaf's work with $scheduler, and does only what is missing.
The modes: batch, shards or collect.

Options:
  --dir FOLDER            Keep the results here (default sheaf-jobs)
  --shards N              Divide the search into N parts
  --jobs N                Run at most N tasks at a time
  --pass OPTION           Give the scheduler this option; may be repeated
  --json                  Print the merged result of shards as JSON
  --help                  Print this help
  --version               Print the version

The manual: man $tool
EOF
}

require_count() {
  [[ $2 =~ ^[1-9][0-9]{0,5}$ ]] || refuse "$1: found '$2', expected a whole number from 1 to 999999"
}

set_option() {
  case $1 in
    --dir) folder=$2 ;;
    --shards) require_count "$@" && shard_count=$2 ;;
    --jobs) require_count "$@" && jobs=$2 ;;
    --pass) passed+=("$2") ;;
    *) refuse "there is no option '$1'; see '$tool --help'" ;;
  esac
}

parse_arguments() {
  while (($# > 0)); do
    case $1 in
      --) command=("${@:2}") && break ;;
      -h | --help) print_help && exit ;;
      --version) sheaf-report --version | sed "s/^[^ ]*/$tool/" && exit ;;
      --json) merge_options=(--json) ;;
      --*=*) set_option "${1%%=*}" "${1#*=}" ;;
      -?*)
        set_option "$1" "${2-}"
        (($# > 1)) || refuse "$1 needs a value"
        shift
        ;;
      *) if [[ -z $mode ]]; then mode=$1; else files+=("$1"); fi ;;
    esac
    shift
  done
}

check_arguments() {
  case $mode in
    batch | collect)
      ((${#files[@]} > 0)) || refuse "$mode needs the files of the instances"
      [[ -z $shard_count ]] || refuse "--shards goes with the mode shards"
      ;;
    shards)
      [[ -n $shard_count ]] || refuse "shards needs --shards N"
      # The command may name its input itself, as sndp-cuts does with --arcs.
      ((${#files[@]} == 1 || (${#files[@]} == 0 && ${#command[@]} > 0))) || refuse "shards takes one file"
      ;;
    *) refuse "found '$mode', expected batch, shards or collect; see '$tool --help'" ;;
  esac
  local file word
  for word in "${command[@]}"; do
    case ${word%%=*} in
      --output | --write-model | --draw | --tree) refuse "${word%%=*}: all tasks would write the same file" ;;
      --shard) refuse "--shard: use the mode shards, with --shards N" ;;
    esac
  done
  for file in "${files[@]}"; do
    [[ $file != - && -f $file && -r $file ]] || refuse "$file: expected a regular file that can be read"
  done
}

complete_command() {
  if [[ $mode == collect ]]; then
    ((${#command[@]} > 0)) || command=(gsb-train collect)
  else
    ((${#command[@]} > 0)) || command=(gsb-solve)
    command+=(--json)
  fi
  local program
  program=$(type -P -- "${command[0]}") || refuse "${command[0]}: there is no such command"
  command[0]=$program
}

# Of the files that the command's words name. A wrapper script is one; a program may differ between nodes.
take_checksums() {
  local word named=()
  [[ $(head -c 2 -- "${command[0]}") != '#!' ]] || named+=("${command[0]}")
  for word in "${command[@]:1}"; do
    if [[ -f ${word#--*=} ]]; then named+=("${word#--*=}"); fi
  done
  ((${#named[@]} == 0)) || checksums=$(sha256sum -- "${named[@]}" </dev/null) || exit 2
}

# What a result depends on besides its instance.
recipe() {
  sheaf-report --version
  printf '%s\0' "$mode" "$shard_count" "${command[0]##*/}" "${command[@]:1}"
  sed 's/^\\//; s/ .*//' <<<"$checksums"
}

make_folder() {
  local recipe_digest
  recipe_digest=$(recipe | sha256sum)
  folder=$(realpath -m -- "${folder:-sheaf-jobs}")/$mode-${recipe_digest:0:12}
  mkdir -p -- "$folder" || exit 1
  printf '%s\n' "${command[*]@Q}" >"$folder/command"
}

list_tasks() {
  local sums=() i name digest shard
  local LC_ALL=C  # a long name must be cut alike under cron and in a terminal
  ((${#files[@]} == 0)) || mapfile -d '' sums < <(printf '%s\0' "${files[@]}" | xargs -0 sha256sum --zero --)
  ((${#sums[@]} == ${#files[@]})) || exit 1
  for ((i = 0; i == 0 || i < ${#files[@]}; ++i)); do
    name=${files[i]-input} digest=${sums[i]-}
    name=${name##*/} digest=${digest:0:16}
    ((${#name} <= 50)) || name=${name:0:40}$(cksum <<<"$name" | cut -d ' ' -f 1)
    [[ -n $shard_count ]] || tasks+=("$folder/$name.$digest" "${files[i]}" "$digest" '')
    for ((shard = 1; shard <= ${shard_count:-0}; ++shard)); do
      tasks+=("$folder/$name.$digest.$shard" "${files[i]-}" "$digest" "$shard/$shard_count")
    done
  done
}

# A result that is empty or has lost its end, as in a crash, is removed.
is_done() {
  local result
  for result in "$1.done" "$1.unsolved"; do
    [[ -f $result ]] || continue
    if tail -c 1 -- "$result" | read -r _; then return 0; fi
    rm -f -- "$result"
  done
  return 1
}

run_missing_tasks() {
  local missing=() i list
  for ((i = 0; i < ${#tasks[@]}; i += 4)); do
    is_done "${tasks[i]}" || missing+=("${tasks[i]}" "${tasks[i + 1]}" "${tasks[i + 2]}" "${tasks[i + 3]}")
  done
  ((${#missing[@]} > 0)) || return 0
  list=$(mktemp -- "$folder/tasks.XXXXXX") || exit 1
  printf '%s\0' "${missing[@]}" >"$list" || exit 1
  printf '%s\0' "$PWD" "$checksums" "${command[@]}" >"$list.command" || exit 1
  run_tasks "$list" $((${#missing[@]} / 4)) || true  # the folder tells what has come of it
  rm -f -- "$list" "$list.command"
  for ((i = 0; i < ${#missing[@]}; i += 4)); do
    is_done "${missing[i]}" || true
    if [[ -s ${missing[i]}.errors ]]; then cat -- "${missing[i]}.errors" >&2; fi
  done
}

status=0
results=()

# Of several statuses, 1 goes before 2, and 2 before 3.
note() {
  ((status != 0 && status < $1)) || status=$1
}

find_results() {
  local i stem
  for ((i = 0; i < ${#tasks[@]}; i += 4)); do
    stem=${tasks[i]}
    if [[ -f $stem.done ]]; then
      results+=("$stem.done")
    elif [[ -f $stem.unsolved ]]; then
      results+=("$stem.unsolved")
      [[ $mode == shards ]] || note 3
    elif [[ -f $stem.refused ]]; then
      [[ ! -s $stem.refused ]] || results+=("$stem.refused")
      note 2
    else
      [[ $mode == collect || ! -s $stem.stopped ]] || results+=("$stem.stopped")
      complain "${tasks[i + 1]}${tasks[i + 3]:+ shard ${tasks[i + 3]}} did not finish; run this again"
      note 1
    fi
  done
}

concatenate_results() {
  ((${#results[@]} == 0)) || printf '%s\0' "${results[@]}" | xargs -0 cat --
}

main() {
  parse_arguments "$@"
  check_arguments
  complete_command
  take_checksums
  make_folder
  list_tasks
  run_missing_tasks
  find_results
  if [[ $mode != shards ]]; then
    concatenate_results || note 1
  elif ((${#results[@]} > 0)); then
    concatenate_results | sheaf-report --merge "${merge_options[@]}" || note $?
  fi
  exit "$status"
}
