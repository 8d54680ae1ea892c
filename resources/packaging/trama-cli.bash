# shellcheck shell=bash
# Completion for trama-cli. It asks the program for its help, so the two cannot differ.

# The words that may follow option $1, or the options themselves if that is empty, from help on
# standard input. It prints "@file" where a file's name belongs.
_trama_cli_words() {
  awk -v option="$1" '
    /^[^ ]/ { commands = /^Subcommands:/ }
    option == "" && commands && /^  / { print $1 }
    option == "--format" && sub(/.*\(--format /, "") && sub(/\)$/, "") { print }
    /^  -/ {
      count = split($1, names, ",")
      for (k = 1; k <= count; k++) {
        if (option == "") {
          print names[k]
        } else if (names[k] == option) {
          takes_value = $0 ~ /^  [^ ]+ [^ ]/
          if (takes_value && gsub(/\|/, "\n", $2)) print $2
          if (takes_value && $2 != "FILE") answered = 1
        }
      }
    }
    END { if (option != "" && !answered) print "@file" }'
}

_trama_cli() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} words=@file
  # Bash splits --smooth=fair into three words.
  if [[ $word == = ]]; then
    word=
  elif [[ $before == = ]]; then
    before=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  local program=${COMP_WORDS[0]/#\~\//$HOME/}
  if ((COMP_CWORD == 1)); then
    words=$("$program" --help 2>/dev/null | _trama_cli_words "")
  elif [[ $word == -* ]]; then
    words=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | _trama_cli_words "")
  elif [[ $before == -* ]]; then
    words=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | _trama_cli_words "$before")
  fi
  if [[ $words == @file ]]; then
    compopt -o filenames 2>/dev/null
    mapfile -t COMPREPLY < <(compgen -f -- "$word")
  else
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
  fi
}

complete -F _trama_cli trama-cli
