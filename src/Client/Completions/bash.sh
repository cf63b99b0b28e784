# Add to ~/.bashrc: eval "$(stopegrid completion bash)"
_stopegrid() {
  local word=${COMP_WORDS[COMP_CWORD]} line=${COMP_LINE:0:COMP_POINT} choices
  line=${line#* }
  choices=$(stopegrid "[suggest:${#line}]" "$line" 2>/dev/null)
  # Options are offered only after a dash, so that file names are offered otherwise.
  [[ $word == -* ]] || choices=$(grep -v '^[-/]' <<<"$choices")
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}
complete -o default -F _stopegrid stopegrid
