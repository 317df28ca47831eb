// The library's public function would bring in its table of ambiguous characters, which is half its size and unused.
import 'get-east-asian-width';

declare module 'get-east-asian-width' {
  export function _isWide(codePoint: number): boolean;
  export function _isFullwidth(codePoint: number): boolean;
}
