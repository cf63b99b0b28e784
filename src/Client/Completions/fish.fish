# Add to ~/.config/fish/config.fish: stopegrid completion fish | source
function __stopegrid_choices
    set -l line (commandline -cp | string replace -r '^\S+ ' '')
    stopegrid "[suggest:"(string length -- "$line")"]" "$line" 2>/dev/null | string match -v '/*'
end
complete -c stopegrid -a '(__stopegrid_choices)'
