# Add to $PROFILE: stopegrid completion powershell | Out-String | Invoke-Expression
Register-ArgumentCompleter -Native -CommandName stopegrid -ScriptBlock {
    param($word, $command, $cursor)
    $before = $command.CommandElements | Select-Object -Skip 1 | Where-Object { $_.Extent.EndOffset -lt $cursor }
    $line = "$before $word"
    stopegrid "[suggest:$($line.Length)]" $line 2>$null |
        Where-Object { $_.StartsWith($word) -and ($word.StartsWith('-') -or $_ -notmatch '^[-/]') }
}
