// The script, its request and the reply are all ASCII, so that no code page, shim or older PowerShell can alter them.
// The request is one Base64 argument, because empty arguments and quotes do not survive the way to a native program.
import { expandHome } from '../../program/home.js';
import { escapeControls } from '../../text/quote.js';
import { isBare, parseWord, quoteWord, type PowerShellWord } from './powershell-quoting.js';
import { isPrintable, REPLY_END, REPLY_START, REQUEST, type Reply, type Shell } from './shell.js';

/** How arguments get from PowerShell to the program. */
interface Passing {
  /** PowerShell joins them into a command line without escaping their quotes, as it always did before 7.3. */
  isLegacy: boolean;
  /** The program is a batch file, such as npm's `.cmd` shim, so cmd.exe reads that command line first. */
  isBatch: boolean;
  /** The program is a PowerShell script, such as npm's `.ps1` shim, which gets an unquoted `a,b` as an array. */
  isScript: boolean;
}

/** Escapes text for `[regex]::Unescape`. JSON would not do, since PowerShell turns some strings into dates. */
const toAscii = (text: string): string =>
  text.replace(/[^ -~]|['\\<]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

function passingOf(preference: string, programPath: string): Passing {
  const isBatch = /\.(cmd|bat)$/i.test(programPath);
  const isLegacy = preference === 'Windows' ? isBatch : preference !== 'Standard';
  return { isLegacy, isBatch, isScript: /\.ps1$/i.test(programPath) };
}

/** The string that PowerShell must pass for the program to receive `value`, or `undefined` if there is none. */
function encodeArgument(value: string, { isLegacy, isBatch }: Passing): string | undefined {
  // PowerShell drops `--%` even if it is quoted, and cmd.exe expands `%NAME%` even between quotes.
  if (value === '--%' || (isBatch && /%.*%/s.test(value))) return undefined;
  if ((isLegacy || isBatch) && !isPrintable(value)) return undefined;
  const needsQuotes = /^$|"|\s.*\\$/.test(value) || (isBatch && /[&|<>^()]/.test(value));
  if (!needsQuotes) return value;
  if (!isLegacy) return isBatch ? undefined : value;
  // A quote is doubled, because cmd.exe and Windows PowerShell take `\"` for the end of the quoted text. PowerShell 7
  // does not, so a backslash before a quote cannot be written for all of them.
  return value.includes('\\"') ? undefined : `"${value.replace(/"|\\+$/g, '$&$&')}"`;
}

/** The inverse of `encodeArgument`, for a word that an earlier Tab inserted. */
function decodeArgument(text: string, { isLegacy }: Passing): string {
  if (!isLegacy || !/^".*"$/s.test(text)) return text;
  return text.slice(1, -1).replace(/(")"|(\\+)\2$/g, '$1$2');
}

/** The source text that replaces the word, or `undefined` if the value would not arrive as one argument. */
function completionText(value: string, { kept, replaced }: PowerShellWord, passing: Passing): string | undefined {
  if (kept) {
    // A native program gets an unquoted `a,b` as it was typed, with any quotes in it.
    const rest = value.slice(kept.length);
    return isBare(rest) && !passing.isScript ? rest : undefined;
  }
  // PowerShell does not expand `~` between quotes, and older versions on Windows do not expand it at all.
  const argument = encodeArgument(replaced.startsWith('~') ? expandHome(value) : value, passing);
  return argument === undefined ? undefined : quoteWord(argument);
}

/** One line per candidate, with the four arguments of a `CompletionResult`. No lines let PowerShell list paths. */
function formatReply({ candidates, paths }: Reply, word: PowerShellWord, passing: Passing): string {
  if (paths) return '';
  const results = candidates.flatMap(({ value, description, displayOffset }) => {
    const text = completionText(value, word, passing);
    const label = escapeControls(value.slice(displayOffset)) || "''";
    // For a container, the line editor leaves the cursor inside the quotes. On Windows it would also add a backslash.
    const type = value.endsWith('/') && process.platform !== 'win32' ? 'ProviderContainer' : 'ParameterValue';
    return text ? [[text, label, type, description || label]] : [];
  });
  // A result that changes nothing keeps PowerShell from listing files where none is wanted. It cannot be empty.
  const unchanged = word.replaced || ' ';
  if (!results.length) results.push([unchanged, unchanged, 'Text', unchanged]);
  return results.map((fields) => fields.map(toAscii).join('\t')).join('\n');
}

/** PowerShell 7. The script uses nothing that Windows PowerShell 5.1 lacks. */
export const powershell: Shell = {
  script(programName) {
    const name = `[regex]::Unescape('${toAscii(programName)}')`;
    return `Register-ArgumentCompleter -Native -CommandName ('', '.cmd', '.exe', '.ps1' | ForEach-Object { ${name} + $_ }) -ScriptBlock {
  param($wordToComplete, $commandAst, $cursor)
  Set-StrictMode -Off
  $ErrorActionPreference = 'SilentlyContinue'
  $PSNativeCommandUseErrorActionPreference = $false
  $program = $commandAst.GetCommandName(), ${name} | ForEach-Object {
    Get-Command -Name ([WildcardPattern]::Escape($_)) -CommandType ExternalScript, Application -ErrorAction Ignore
  } | Select-Object -First 1
  if (-not $program) { return }
  $extents = @($commandAst.CommandElements | ForEach-Object { $_.Extent } | Where-Object { $_.StartOffset -lt $cursor })
  $fields = @("$PSNativeCommandArgumentPassing", $program.Path, ($cursor - $extents[-1].StartOffset)) + @($extents.Text)
  $request = [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($fields -join [char]0))
  $exitCode = $global:LASTEXITCODE
  $lines = $null | & $program '${REQUEST}' powershell $request 2>$null
  $global:LASTEXITCODE = $exitCode
  $isReply = $false
  foreach ($line in $lines) {
    if ($isReply -and $line -ceq '${REPLY_END}') { break }
    if ($isReply -and $line) {
      $text, $label, $type, $tooltip = $line.Split([char]9) | ForEach-Object { [regex]::Unescape($_) }
      [System.Management.Automation.CompletionResult]::new($text, $label, $type, $tooltip)
    }
    if ($line -ceq '${REPLY_START}') { $isReply = $true }
  }
}
`;
  },
  parseRequest([request = '']) {
    const fields = Buffer.from(request, 'base64').toString().split('\0');
    // `cursor` is an offset in the last of `sources`, the first of which is the program's name.
    const [preference = '', programPath = '', cursor, ...sources] = fields;
    const passing = passingOf(preference, programPath);
    const isNewWord = Number(cursor) > (sources.at(-1) ?? '').length;
    const word = parseWord(isNewWord ? '' : (sources.pop() ?? ''), Number(cursor));
    const words = [...sources.slice(1).map((source) => parseWord(source)), word];
    return {
      words: word.isDynamic ? undefined : words.map(({ value }) => decodeArgument(value, passing)),
      formatReply: (reply) => formatReply(reply, word, passing),
      // Its own list has no directories alone and starts each path with `./`, but only it knows its variables.
      canListPaths: () => word.isDynamic,
    };
  },
};
