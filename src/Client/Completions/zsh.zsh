# Add to ~/.zshrc, after compinit: eval "$(stopegrid completion zsh)"
_stopegrid() {
  local line="${words[2,CURRENT-1]} $PREFIX"
  local -a choices=(${(f)"$(stopegrid "[suggest:${#line}]" "$line" 2>/dev/null)"})
  [[ $PREFIX == -* ]] || choices=(${choices:#[-/]*})
  compadd -a choices || _files
}
compdef _stopegrid stopegrid
