# Turns the help of trama-cli into sections of a manual page. The help of each command follows a line
# "@COMMAND name", and the program's own a line "@COMMAND". An option is described only once.

function roff(text) {
  gsub(/\\/, "\\e", text)
  gsub(/-/, "\\-", text)
  return "\\&" text
}

function begin_section() {
  if (heading != "") {
    print (command == "" ? ".SH " toupper(heading) : ".SS " heading)
  }
  heading = ""
}

function end_item() {
  if (term != "" && term ~ /^-/ && described[term, text]++) {
    split(term, words, " ")
    repeated = repeated (repeated == "" ? "" : ", ") words[1]
  } else if (term != "") {
    begin_section()
    print ".TP\n\\fB" roff(term) "\\fR\n" roff(text)
  }
  term = text = ""
}

function end_section() {
  end_item()
  if (verbatim) {
    print ".fi"
  }
  verbatim = 0
}

/^@COMMAND/ {
  end_section()
  if (repeated != "") {
    print ".SS Options described above\n" roff(repeated)
  }
  command = $2
  repeated = ""
  wanted = 0
  if (command != "") {
    getline
    print ".SH COMMAND: " command "\n" roff($0) "."
  }
  next
}

/^[^ ].*:$/ {
  end_section()
  heading = substr($0, 1, length($0) - 1)
  general = heading == "Examples" || heading == "Exit status"
  wanted = command == "" ? general : !general && heading != "Positionals" && heading != "Options"
  if (heading == "Inputs" || heading == "Outputs") {
    heading = "Formats of " tolower(heading)
  }
  if (wanted && heading == "Examples") {
    begin_section()
    print ".nf"
    verbatim = 1
  }
  next
}

!wanted || !/^  / { next }

verbatim {
  print roff(substr($0, 3))
  next
}

/^   / {
  sub(/^ +/, "")
  text = text (text == "" ? "" : " ") $0
  next
}

{
  end_item()
  term = substr($0, 3)
  if (match(term, /  +/)) {
    text = substr(term, RSTART + RLENGTH)
    term = substr(term, 1, RSTART - 1)
  }
}

END { end_section() }
