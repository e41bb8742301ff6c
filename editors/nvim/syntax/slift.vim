" Highlighting for slift's modules.
if exists("b:current_syntax")
  finish
endif

syntax iskeyword @,48-57,_,39,192-255
syntax keyword sliftKeyword let if then else as fold parts super typeof
syntax keyword sliftConstant true false none some
syntax match sliftName /\<[[:upper:]]\k*/
syntax match sliftNumber /\<\(0[xXbBoO][0-9a-fA-F_]\+\|\d[0-9_]*\(\.\d[0-9_]*\)\?\([eE][+-]\?\d\+\)\?\)/
syntax match sliftOperator /:=\|=>\||>\|->\|<-\|[≔⇒▷→]/
syntax match sliftFresh /@\k\+/
syntax match sliftDeclaration /\v^((extern|require|override)\s+)?(alias|binds|comment|effect|extern|go%(\s*:|.*%(:\=|≔))@!|hide|implicit|import|interp|keep|keywords|layout|module|names|noun|overload|override|require|resugar|shadowable|sort|start|strings|syntax|ungrouped|variable)>/
syntax region sliftString start=/"/ skip=/\\./ end=/"\|$/
syntax region sliftQuotation start=/`/ end=/`\|^\ze\S/ contains=sliftFresh
syntax match sliftComment "//.*" contains=@Spell

highlight default link sliftKeyword Keyword
highlight default link sliftDeclaration Keyword
highlight default link sliftConstant Constant
highlight default link sliftName Type
highlight default link sliftNumber Number
highlight default link sliftOperator Operator
highlight default link sliftFresh Identifier
highlight default link sliftString String
highlight default link sliftQuotation Special
highlight default link sliftComment Comment

let b:current_syntax = "slift"
