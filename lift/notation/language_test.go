package notation_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// The tests declare a constructor and its form on one line:
//
//	Plus Exp = Exp '+' Exp @left 60
//
// An operand is its sort, a group is {* sep … }, {+ sep … } or {? … } with _ for
// no separator, and Var>Id is an operand through Var. Without "=" the line lists
// the operands of a constructor with no form; "!" before a name hides it. A back
// quote after a sort starts its pattern. Optional words are {! … } with a Bool, or {- … }.
const library = `
Bool Type = 'bool'
Arrow Type = Type '->' Type @right 10
True Exp = 'true'
False Exp = 'false'
If Exp = 'if' Exp 'then' Exp 'else' Exp @none 5
Var Exp = Id
Abs Exp = '\' ~ Id ':' Type ~ '.' Exp @none 0
Abs Exp = 'λ' ~ Id ':' Type ~ '.' Exp @none 0
App Exp = Exp Exp @left 90
Prod Type = Type '*' Type @left 30
Pair Exp = '(' Exp ',' Exp ')'
Fst Exp = 'fst' Exp @none 91
Int Type = 'int'
Lit Exp = Int
Plus Exp = Exp '+' Exp @left 60
Minus Exp = Exp '-' Exp @left 60
Times Exp = Exp '*' Exp @left 70
Div Exp = Exp '/' Exp @left 70
Neg Exp = '-' ~ Exp @none 80
Lt Exp = Exp '<' Exp @none 50
Eq Exp = Exp '==' Exp @none 50
Unit Type = 'unit'
Skip Exp = '(' ')'
Seq Exp = Exp ~ ';' Exp @right 2
Let Exp = 'let' Id '=' Exp 'in' Exp @none 0
LetRec Exp = 'let' 'rec' Id ':' Type '=' Exp 'in' Exp @none 0
Ref Type = 'ref' Type @none 40
Alloc Exp = 'ref' Exp @none 91
Deref Exp = '!' ~ Exp @none 95
Assign Exp = Exp ':=' Exp @right 10
Str Exp = String
Concat Exp = Exp '++' Exp @right 55
List Type = 'list' Type @none 40
Nil Exp = 'nil' '[' Type ']'
Cons Exp = Exp '::' Exp @right 52
Match Exp = 'match' Exp 'with' 'nil' '->' Exp '|' Id '::' Id '->' Exp @none 0
Raise Exp = 'raise' '[' Type ']' Exp @none 91
Try Exp = 'try' Exp 'catch' Id '->' Exp @none 0
Choose Exp = Exp 'orelse' Exp @right 8
Sum Type = Type '+' Type @left 20
Case Exp = 'case' Exp 'of' 'inl' Id '->' Exp '|' 'inr' Id '->' Exp @none 0
RecordType Type = '{' ~ {* , Id ':' Type } ~ '}'
Record Exp = '{' ~ {* , Id '=' Exp } ~ '}'
Select Exp = Exp ~ '.' ~ Id @left 96
FloatLit Exp = Float
FloatPlus Exp = Exp '+.' Exp @left 60
FloatNeg Exp = '-.' Exp @none 80
Not Exp = 'not' Exp @none 45
And Exp = Exp 'and' Exp @left 40
Either Exp = Exp 'or'' Exp @left 30
HalfAdder Exp = 'half-adder' Exp Exp @none 90
Get Exp = '$' ~ Var>Id @none 95
AddTo Exp = 'add' Exp 'into' Id @none 10
While Exp = 'while' Exp 'do' Exp 'end'
`

const plain = library + `
Tick Exp
Square Exp Exp
Many Exp [Exp] (Id,Int) ?Exp Bool
Move Exp Int Type
Loc Exp Cell
!Secret Exp = Exp '%%' Exp @left 60
!Helper Exp Exp
`

const dangling = library + `
When Exp = 'if' Exp 'then' Exp @none 5
Unless Exp = 'unless' Exp 'do' Exp {? 'else' Exp } @none 5
Print Exp = 'print' {+ , Exp }
`

const statements = `
Program Prog = {* _ Stmt }
Do Stmt = Exp ~ ';'
Set Stmt = Id ':=' Exp ~ ';'
Block Stmt = '{' {* _ Stmt } '}'
Cond Stmt = 'if' Exp 'then' Stmt {? 'else' Stmt }
Var Exp = Id
Lit Exp = Int
Call Exp = Id ~ '(' {* , Exp } ')'
Index Exp = Exp '[' Exp ']' @left 90
Plus Exp = Exp '+' Exp @left 60
`

const lisp = `
Var Exp = Id
Lit Exp = Int
Call Exp = '(' {* _ Exp } ')'
Quote Exp = ''' ~ Exp
LetStar Exp = '(' 'let*' '(' {* _ '(' Id Exp ')' } ')' Exp ')'
If Exp = '(' 'if' Exp Exp Exp ')'
`

const markup = `
Element Node = '<' ~ Id {* _ Id ~ '=' ~ String } ~ '>' {* _ Node } '</' ~ Id ~ '>'
Text Node = String
`

const forth = `
Words Prog = {* _ Word }
Push Word = Int
Call Word = Id
Minus Word = '-'
TwoDup Word = '2dup'
Define Word = ':' Id {* _ Word } ';'
`

const chemistry = `
Reaction Equation = {+ + Amount } '->' {+ + Amount }
One Amount = Id
Several Amount = Int Id
`

const numbers = `
Real Exp = Int
Imaginary Exp = Int ~ 'i'
Neg Exp = '-' ~ Exp @none 80
Plus Exp = Exp '+' Exp @left 60
Tuple Exp = {+ , Exp } @none 5
Abs Exp = '|' ~ Exp ~ '|'
`

type language struct {
	*notation.Grammar
	spec      notation.Spec
	conflicts []notation.Conflict
	cons      map[string]*term.Con
	start     *term.Sort // Prog, or Exp, or else the first sort
}

func declare(text string) *language {
	l := &language{cons: map[string]*term.Con{}}
	for line := range strings.Lines(text) {
		words := strings.Fields(line)
		if len(words) == 0 {
			continue
		}
		name, hidden := strings.CutPrefix(words[0], "!")
		con := &term.Con{Name: name, Sort: sortNamed(words[1])}
		if l.start == nil || words[1] == "Exp" && l.start.Name != "Prog" {
			l.start = con.Sort
		}
		var form notation.Form
		var sorts []*term.Sort
		words = words[2:]
		if len(words) > 0 && words[0] == "=" {
			form.Items, sorts, words = l.items(words[1:])
			if len(words) > 0 {
				form.Assoc = map[string]notation.Assoc{"@left": notation.Left, "@right": notation.Right}[words[0]]
				form.Level, _ = strconv.Atoi(words[1])
				form.HasLevel = true
			}
		} else {
			for _, word := range words {
				sorts = append(sorts, sortNamed(word))
			}
		}
		if l.cons[name] == nil {
			for _, sort := range sorts {
				con.Operands = append(con.Operands, term.Operand{Sort: sort})
			}
			l.cons[name] = term.Declare(con)
			if !hidden {
				l.spec.Cons = append(l.spec.Cons, con)
			}
		}
		form.Con = l.cons[name]
		if form.Items != nil {
			l.spec.Forms = append(l.spec.Forms, form)
		}
	}
	return l.rebuild()
}

func (l *language) rebuild() *language {
	l.Grammar, l.conflicts = notation.New(l.spec)
	return l
}

func (l *language) items(words []string) (items []notation.Item, sorts []*term.Sort, rest []string) {
	for len(words) > 0 && words[0] != "}" && words[0][0] != '@' {
		it := notation.Item{Kind: notation.Operand, Operand: len(sorts)}
		if words[0] == "~" {
			it.Tight, words = true, words[1:]
		}
		word := words[0]
		words = words[1:]
		switch via, _, through := strings.Cut(word, ">"); {
		case word[0] == '\'':
			it.Kind, it.Text = notation.Token, word[1:len(word)-1]
		case word == "{!" || word == "{-":
			it.Kind = notation.Flag
			it.Items, _, words = l.items(words)
			words = words[1:]
			if word == "{-" {
				it.Operand = -1
			} else {
				sorts = append(sorts, term.BoolSort)
			}
		case word[0] == '{':
			kind := term.OptionKind
			it.Kind = map[string]notation.ItemKind{"{?": notation.Optional, "{*": notation.ZeroOrMore, "{+": notation.OneOrMore}[word]
			if it.Kind != notation.Optional {
				kind, it.Text, words = term.ListKind, strings.Trim(words[0], "_"), words[1:]
			}
			var parts []*term.Sort
			it.Items, parts, words = l.items(words)
			if len(parts) != 1 {
				parts = []*term.Sort{term.SortOf(term.TupleKind, parts...)}
			}
			sorts, words = append(sorts, term.SortOf(kind, parts...)), words[1:]
		case strings.Contains(word, "`"):
			sort, pattern, _ := strings.Cut(word, "`")
			it.Pattern, sorts = pattern, append(sorts, sortNamed(sort))
		case through:
			it.Via, sorts = l.cons[via], append(sorts, l.cons[via].Sort)
		default:
			sorts = append(sorts, sortNamed(word))
		}
		items = append(items, it)
	}
	return items, sorts, words
}

func sortNamed(name string) *term.Sort {
	bases := []*term.Sort{term.IntSort, term.FloatSort, term.BoolSort, term.StringSort, term.IdSort}
	switch i := slices.IndexFunc(bases, func(s *term.Sort) bool { return s.Name == name }); {
	case i >= 0:
		return bases[i]
	case name == "Cell":
		return term.SortOf(term.CellKind, term.IntSort)
	case name[0] == '?':
		return term.SortOf(term.OptionKind, sortNamed(name[1:]))
	case name[0] == '[':
		return term.SortOf(term.ListKind, sortNamed(name[1:len(name)-1]))
	case name[0] == '(':
		a, b, _ := strings.Cut(name[1:len(name)-1], ",")
		return term.SortOf(term.TupleKind, sortNamed(a), sortNamed(b))
	}
	return term.ProgramSort(name)
}

// sound declares a language that must have no conflict.
func sound(t testing.TB, text string) *language {
	t.Helper()
	l := declare(text)
	if len(l.conflicts) > 0 {
		t.Fatalf("conflicts: %v", l.conflicts)
	}
	return l
}

func (l *language) parse(text string) (term.Value, error) {
	return l.Parse(&source.File{Name: "p", Text: text}, l.start)
}

func (l *language) read(t testing.TB, text string) term.Value {
	t.Helper()
	v, err := l.parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func (l *language) new(name string, args ...term.Value) term.Value { return l.cons[name].New(args...) }

// tree shows the structure of a term, without any notation.
func tree(v term.Value) string {
	switch v.Kind() {
	case term.IntKind:
		return strconv.FormatInt(v.Int(), 10)
	case term.FloatKind:
		return strconv.FormatFloat(v.Float(), 'f', -1, 64) + "f"
	case term.BoolKind:
		return strconv.FormatBool(v.Bool())
	case term.StringKind:
		return v.Text()
	case term.ListKind:
		return "[" + trees(v.Slice()) + "]"
	case term.TupleKind:
		return "<" + trees(v.Args()) + ">"
	}
	switch name := v.Con().Name; {
	case v.Arity() == 0:
		return name
	case name == "Var" || name == "Lit":
		return trees(v.Args())
	default:
		return "(" + name + " " + trees(v.Args()) + ")"
	}
}

func trees(values []term.Value) string {
	var texts []string
	for _, v := range values {
		texts = append(texts, tree(v))
	}
	return strings.Join(texts, " ")
}
