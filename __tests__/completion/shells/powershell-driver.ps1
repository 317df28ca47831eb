# For each case in the JSON file: completes the line as Tab does, and runs the line with each result inserted.
param($CasesPath)
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
foreach ($name in 'notes', "it's `$(odd) $([char]0x6771)") { & $name --completion powershell | Out-String | Invoke-Expression }
# The reply must not depend on the code page.
[Console]::OutputEncoding = [Text.Encoding]::Latin1

$outcomes = foreach ($case in Get-Content -Raw $CasesPath | ConvertFrom-Json) {
  $global:PSNativeCommandArgumentPassing = $case.passing
  $global:LASTEXITCODE = 7
  $completion = TabExpansion2 $case.line $case.cursor
  $exitCode = $global:LASTEXITCODE
  $results = foreach ($match in $completion.CompletionMatches) {
    $line = $case.line.Remove($completion.ReplacementIndex, $completion.ReplacementLength).Insert($completion.ReplacementIndex, $match.CompletionText)
    @{ line = $line; label = $match.ListItemText; tooltip = $match.ToolTip; received = if ($case.runs) { "$(Invoke-Expression $line)" } else { '' } }
  }
  @{ exitCode = $exitCode; results = @($results) }
}
ConvertTo-Json @($outcomes) -Depth 5 -EscapeHandling EscapeNonAscii
