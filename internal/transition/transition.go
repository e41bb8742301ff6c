// Package transition turns the rules that run a language into an abstract machine.
//
// Each body is split into steps. One that only computes stays an expression. One
// that can allocate, recurse or suspend is sequenced: it gets a name for its
// result, and what follows it becomes a frame that holds the variables that are
// still live. This is the defunctionalised monadic style of Timbermont, De Roover
// and D'Hondt, "Constructing Customized Interpreters from Reusable Evaluators
// using GAME"; it commits to no stack and no heap.
//
// A rule is transformed twice. Staged, its operands are the program's syntax, and
// a substitution in them extends an environment; a term that binds names is kept
// as a closure, and substituting in its body enters that. On terms, it is the rule
// as written, for the syntax that other rules build at run time.
package transition

import (
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// A Machine is all that running a program can come to.
type Machine struct {
	Lang      *model.Language
	Interps   []*Interp // the first runs programs
	Functions []*Proc
	Externs   []*model.Func
	Effects   []*model.Effect
	// Entries are the ways into a closure, other than interpreting all of it.
	Entries []*Part
	// Args is the most arguments of a call, and Room the most places that a Proc sets.
	Args, Room int
}

// An Interp is an interpretation.
type Interp struct {
	*model.Interp
	// Values says that its results evaluate to themselves.
	Values bool
	// Staged is empty if the interpretation has no use for an environment.
	Staged, OnTerms []*Proc
}

// A Proc is a rule, or a function for one choice of which arguments are values.
type Proc struct {
	Name string
	Rule *model.Rule // or nil
	Func *model.Func // or nil
	// Self is the term of a rule, and Params are its extra operands or the
	// parameters of a function.
	Self   *model.Var
	Params []*model.Var
	Body   *Block
	Staged bool
	// Direct marks a function with no step to sequence, whose calls are expressions.
	Direct bool

	// Places tells where the variables of patterns are. Those that no Case binds
	// are read from there at each use.
	Places map[*model.Var]*Place
	// Rebuilt gives, for a variable that stands where a rule wrote a term again, that term.
	Rebuilt map[*model.Var]model.Expr

	// The rest is for a staged rule.
	Parts []*Part
	// Constant says that it returns its own term, which has no name in it.
	Constant bool
	// Rescopes says that it moves an operand in or out of the scope of its names.
	Rescopes bool
	// Repeats says that it may interpret an operand twice, which nested could take
	// exponential time with no call.
	Repeats bool
	// Applies is the entry of a rule that only applies a function to an argument.
	Applies *Part

	good []bool // for each parameter of a function
	laid bool
}

// A Place is a part of the value of a variable.
type Place struct {
	Root *model.Var
	Path []Field
	// Lazy says that no Case binds it.
	Lazy bool
}

// A Field is an operand of a term.
type Field struct {
	Con    *model.Con
	Index  int
	Access Access
}

// An Access is how an operand is read.
type Access uint8

// The ways to read one.
const (
	Plain    Access = iota
	Shape           // of a term that may be a closure, where no name can stand
	Realized        // of such a term, with its environment substituted
)

// A Block is some steps and what ends them.
type Block struct {
	Lets []*Let
	End  End
	// Free lists the variables that it needs from outside.
	Free []*model.Var
}

// A Let takes a step and names its result.
type Let struct {
	Var   *model.Var // nil if nothing uses it
	Step  Step
	Frame *Frame // nil if the step is not sequenced
}

// A Frame is what follows a sequenced step.
type Frame struct {
	// Name is empty for an allocation, which needs the frame only as roots.
	Name string
	// Live lists the variables that are used later, and Slots what must be kept for them.
	Live, Slots []*model.Var
	// Offset is the place of the first slot, above the names in scope.
	Offset int
}

// Top returns the first place above the frame.
func (f *Frame) Top() int { return f.Offset + len(f.Slots) }

// An End is a *Return, a *Match or a *Protect.
type End interface{ end() }

// A Return takes a last step.
type Return struct {
	Step Step
	// Kept is the number of places that outer frames of the Proc take, or Tail if there is none.
	Kept int
}

// Tail is the Kept of a step whose result is that of its Proc.
const Tail = -1

// A Match takes the first case that fits.
type Match struct {
	Subjects []*model.Var
	Cases    []*Case
	Fault    *Fault // nil if the last case always fits
}

// A Case is a branch or an equation.
type Case struct {
	Patterns []model.Expr // nil for one that takes anything
	Tests    []Test
	Binds    []*model.Var
	Guard    model.Expr // may be nil
	Body     *Block
}

// A Test asks whether a place has a constructor, or else a constant.
type Test struct {
	Place *Place
	Con   *model.Con
	Lit   *model.Lit
}

// A Fault explains a Match that no case fits.
type Fault struct {
	// Equation names the rule or function, if the cases are its equations.
	Equation string
	// Spread says that the subjects are the parts of a tuple.
	Spread bool
	Blamed *model.Var // may be nil
	Typing bool
	Wanted []Wanted
}

// Wanted is a term that would have fitted: Term if the tests pass, and else Rough.
type Wanted struct {
	Tests       []Test
	Term, Rough model.Expr
}

// A Protect is a catch or an or.
type Protect struct {
	Effect        *model.Effect
	Body, Handler *Block
	Param         *model.Var // of the handler; may be nil
	// Frame is that of the handler. From Offset up to it, the runtime keeps what it restores.
	Frame  *Frame
	Offset int
}

func (*Return) end()  {}
func (*Match) end()   {}
func (*Protect) end() {}

// A Step is one of the types below. Their expressions only compute: they are made
// of variables, constants, constructors that need no memory, and calls that have
// no step to sequence.
type Step interface{ Class() Class }

// A Class tells what a step can do.
type Class uint8

// The classes. Each includes those before it.
const (
	Computes Class = iota
	Allocates
	Recurses // or suspends, raises, or captures its continuation
)

type (
	// Compute evaluates an expression.
	Compute struct{ Expr model.Expr }
	// Allocate puts the result of an expression, whose root alone may need memory, in the heap.
	Allocate struct {
		Expr model.Expr
		// Value says, of a substitution, that what it puts in evaluates to itself.
		Value bool
	}
	// Run interprets a part of a staged rule's term, or makes a closure of it.
	Run struct {
		Part           *Part
		Values, Extras []model.Expr
	}
	// Enter interprets a part of a closure.
	Enter struct {
		Entry          *Part
		Closure        *model.Var
		Values, Extras []model.Expr
	}
	// Apply interprets a term that is only known at run time.
	Apply struct {
		Interp *model.Interp
		Args   []model.Expr
	}
	// Invoke calls a function that is not direct, an extern, or an operation that
	// leaves its place: raise, fail, capture or resume.
	Invoke struct {
		Func *model.Func
		Proc *Proc // of a function with equations
		Args []model.Expr
	}
	// Nested runs a block that is not in tail position.
	Nested struct {
		Block *Block
		class Class
	}
)

// Class implements Step.
func (*Compute) Class() Class { return Computes }

// Class implements Step.
func (*Allocate) Class() Class { return Allocates }

// Class implements Step.
func (s *Run) Class() Class {
	if s.Part.Interp == nil {
		return Allocates
	}
	return Recurses
}

// Class implements Step.
func (*Enter) Class() Class { return Recurses }

// Class implements Step.
func (*Apply) Class() Class { return Recurses }

// Class implements Step.
func (*Invoke) Class() Class { return Recurses }

// Class implements Step.
func (s *Nested) Class() Class { return s.class }

// A Part is a term that is made of the operands of a staged rule or of a closure,
// once for each place in a program, and the names that are substituted in it.
type Part struct {
	Index  int           // in Proc.Parts or Machine.Entries
	Interp *model.Interp // nil if the term is kept, as a closure
	Term   model.Expr
	Binds  []Bind
	// Whole says that Term is that of the rule.
	Whole bool
	// Built says that Term is new, and Thunk that it is kept to be evaluated.
	Built, Thunk bool
	// Substitutes says that Term has one operand substituted in another.
	Substitutes bool
	Kept        int
	Proc        *Proc // whose Places its variables have
}

// A Bind is a substitution that an environment stands in for.
type Bind struct {
	Names    model.Expr
	Variable *model.Con
	// Value says that what is put in evaluates to itself, and Many that it is a list.
	Value, Many bool
}

// The operations that local and listen come to.
const (
	Swap  model.Op = "swap"  // gives a Reader a value, and returns the old one
	Mark  model.Op = "mark"  // starts to listen
	Since model.Op = "since" // returns what was told after a mark
)

// Fresh makes a name like a string.
var Fresh = &model.Func{Name: "fresh", Builtin: "Fresh", Prim: &prim.Func{NeverFails: true}, Params: []*term.Sort{term.StringSort}, Result: term.IdSort}

// Scalar reports whether the values of a sort, which may be nil, are in no heap.
func Scalar(s *term.Sort) bool {
	return s != nil && (s.Kind == term.IntKind || s.Kind == term.FloatKind || s.Kind == term.BoolKind)
}

// Textual reports whether a sort, which may be nil, is String or Id.
func Textual(s *term.Sort) bool {
	return s != nil && (s.Kind == term.StringKind || s.Kind == term.IdKind)
}

// Inline reports whether c has one operand of a base sort, which it keeps in itself.
func Inline(c *model.Con) bool {
	return len(c.Operands) == 1 && (Scalar(c.Operands[0].Sort) || Textual(c.Operands[0].Sort))
}

// Ground reports whether e is made of constants and constructors alone.
func Ground(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Lit:
		return true
	case *model.Build:
		for _, arg := range e.Args {
			if !Ground(arg) {
				return false
			}
		}
		return true
	}
	return false
}
