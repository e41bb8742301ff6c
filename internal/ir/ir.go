// Package ir is the form in which every back end sees a language's rules.
//
// A rule is lowered once, to a sequence of steps that each name their result. Passes
// then rewrite the steps; [Passes] lists them in order. The central one is stage, which
// gives each variable a binding time. A static variable depends on the program's text
// alone, and its steps run once for each place in a program. The other steps are dynamic,
// and run each time that control comes to that place. Thus
//
//	E(Let x e1 e2) := let v = E(e1); E(e2[v/x])
//
// comes to the following, once the binder is taken apart. A star marks what is static, and
// nothing is substituted:
//
//	code* = stage E scope e1
//	v = run code
//	slot* = slot scope
//	inner* = bind value scope x
//	set slot v
//	code1* = stage tail E inner e2
//	run code1
//
// The form commits to no stack and no heap. A back end decides how the static steps
// hand their results to the dynamic ones, and what it keeps while a step waits.
package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A Program is all the rules of a language, and all that they call.
type Program struct {
	Lang *model.Language
	// Rules has a Proc for each rule, and Initials one for each effect with a first value.
	Rules    map[*model.Rule]*Proc
	Initials map[*model.Effect]*Proc

	*Facts
	options Options
	roots   []*Proc
	// lowering is kept, so that a rule which is lowered again calls the same functions.
	lowering *lowering
}

// A Proc is a rule, a version of a function, an entry, or the first value of an effect.
type Proc struct {
	Name string
	// Rule or Func is what the Proc was made from. An entry has that of its caller.
	Rule *model.Rule
	Func *model.Func
	// Enters is set on an entry: the rest of a rule that has found a closure of this
	// constructor. It is staged once for each function in a program, whose syntax is
	// its first parameter, and runs in a frame of its own.
	Enters *model.Con

	// Params are, for a rule, its operands and then its extra operands.
	Params []*Var
	Result *term.Sort
	Body   Block

	// Scope is the static parameter that tells which names are in which slots. A Proc
	// without one has no static part, and is an ordinary function.
	Scope *Var
	// Running says that running a program may come here, and not only checking one.
	Running bool
	// InEntry says that the place of its faults is that of the latest Enter.
	InEntry bool
	// Curried says that it is an entry that only binds its argument and runs the closure's
	// body, so that several can be taken at once.
	Curried bool
	// Exposes says that it makes run-time data of a name that a term binds.
	Exposes bool
	// Recursive says that it may call itself, other than by Jump.
	Recursive bool

	kept kinds // see Keeps
}

// StaticParams returns the parameters that p is staged for.
func (p *Proc) StaticParams() []*Var {
	return slices.DeleteFunc(slices.Clone(p.Params), func(v *Var) bool { return !v.Static })
}

// DynamicParams returns the others, which each run of its code is given.
func (p *Proc) DynamicParams() []*Var {
	return slices.DeleteFunc(slices.Clone(p.Params), func(v *Var) bool { return v.Static })
}

// A Block is a sequence of steps, and has the value of the last. It is never empty.
type Block []*Step

// Last returns the step that gives a block its value.
func (b Block) Last() *Step { return b[len(b)-1] }

// A Var names the result of one step, a parameter or a part of a term; or it is a constant.
type Var struct {
	Name string     // only a hint
	Sort *term.Sort // nil if it is not known, or if Kind is not Data
	Kind Kind
	// Const, unless zero, is its value: one of a base sort, or the wildcard of messages.
	Const  term.Value
	Static bool
	// Evaluated says that it is a value of the evaluator, or data made of such values.
	Evaluated bool
}

// IsConst reports whether v is a constant.
func (v *Var) IsConst() bool { return !v.Const.IsZero() }

// A Kind tells what a variable holds. All kinds but Data are static.
type Kind uint8

// The kinds of variable.
const (
	Data      Kind = iota // a value of the meta-language
	ScopeKind             // the names that have slots
	SlotKind              // the number of a slot
	CodeKind              // a term that is ready to run
	SiteKind              // a place in the program
	EntryKind             // a way into closures
	GuardKind             // names that no value may have free
	PlaceKind             // where a cell is
	PlanKind              // whether a new cell can be a slot
	CacheKind             // what a site remembers from one run of it to the next
)

// A Step applies an operation to variables. The comment of each [Op] tells which fields it uses.
type Step struct {
	Op     Op
	Result *Var
	Args   []*Var

	Con    *model.Con
	Func   *model.Func
	Effect *model.Effect
	Interp *model.Interp
	Proc   *Proc
	Cases  []*Case
	Text   string
	Index  int
	Mode   Mode
	// Form is the constructor around what a slot holds, in the modes ByOperand and ByContent.
	Form  *model.Con
	Flags Flags
}

// Has reports whether the step has a flag.
func (s *Step) Has(flag Flags) bool { return s.Flags&flag != 0 }

// Flags vary an operation.
type Flags uint16

// The flags.
const (
	// Many says that the names of a substitution, and its values, are lists.
	Many Flags = 1 << iota
	// Tail says that the result of staged code, or of a call, is that of its Proc.
	Tail
	// Lazy says that a term is staged when it first runs, since it may lead back to itself.
	Lazy
	// Typing says that what fits no case is a type.
	Typing
	// Borrowed says that a term is built in the run's one reusable node.
	Borrowed
	// Shape says that a field of a closure is read without putting in what it captured.
	Shape
	// Probe marks a static match whose last case also serves for a name that has a slot.
	Probe
	// Fallback marks a slow step that is taken only where a fast one would be wrong.
	Fallback
	// Peeks says that what is read from a cell is not kept, so a map there stays its own.
	Peeks
	// Unfolds says that a call is to be inlined, though its function is recursive.
	Unfolds
	// Raises marks a call of a function that can only end by raising an Error.
	Raises
	// Shares marks a call of a function whose entry is to serve all its callers.
	Shares
	// ByEquality marks a Seek for a key that is no text.
	ByEquality
)

// A Mode tells what a slot holds for its name.
type Mode uint8

// The modes.
const (
	ByValue   Mode = iota // a term that evaluates to itself
	ByThunk               // a term with a place for its value
	ByTerm                // any term
	ByOperand             // the one operand of Step.Form
	ByContent             // the same, or if its plan allows, the content of that operand, a cell
)

// A Case of a Match fits if its tests pass, in order, and then its guard gives true.
type Case struct {
	Tests []*Test
	Guard Block // may be nil; has no effect and calls no function
	Body  Block
}

// A Test asks one thing of a variable, which may be a field that an earlier test named.
type Test struct {
	Subject *Var
	// Con is the constructor that it must have, and Fields name its operands.
	Con    *model.Con
	Fields []*Var
	// Equals, if there is no Con, is the constant that it must be. With neither, the
	// test asks whether a static term stands for a slot.
	Equals *Var
	// Scope is set if the subject is static and may stand for a slot.
	Scope *Var
	// Access tells how the fields of a dynamic subject are read.
	Access Access
}

// An Access is a way to read the operands of a term.
type Access uint8

// The ways. A suspended term is some syntax with the contents of the slots that it uses.
const (
	Plain    Access = iota // the term is not suspended
	Realised               // if it is, the contents are substituted first
	Shaped                 // if it is, they are left out, so only operands without names are right
	InPlace                // as Realised, but a proxy of Go's data stands for the list that is its one operand
)

// An Op is what a step does.
type Op uint8

// The operations that lowering gives.
const (
	Move       Op = iota // its argument
	Build                // Con applied to the arguments
	Prim                 // Func, which is built in, an operation of an effect, or extern
	Call                 // Proc
	Apply                // Interp, on a term and extra operands
	Subst                // body, value, name; a static one with a Con has names for values
	Fresh                // a new name like Text
	Match                // the first of Cases that fits; the last fits if no other does
	Handle               // the first of Cases, or if that raises Effect the second, whose one Field is the error
	Local                // gives Effect, a Reader, a value
	Restore              // ends that
	Listen               // a mark in the log of Effect, a Writer
	Heard                // what was told since the mark
	NoEquation           // the fault of a rule or a function, with the operands that its equations look at
	Stuck                // the fault of a match: whom to blame, what was found, and what was wanted
	Wanted               // Build for a message, with wildcards

	// The static operations that staging adds. The first argument of each is a scope.

	Apart       // the scope without the names that a term binds, whose slots get other names
	Hide        // the same for a name, or a list of them
	Private     // the scope with a second name for each slot that a term uses
	Relocate    // the scope at the place of a term; before staging it has that term alone
	Rename      // a term with the names that the scope, from one of those three, has changed
	Barrier     // the scope for a computation whose writes may be undone
	Slot        // the slot that the next Bind takes
	Bind        // the scope with a slot of Mode for a name, which Con refers to; then perhaps a plan
	Stage       // the code that applies Interp to a term
	Quote       // the code that gives a term, with the contents of its slots
	Thunk       // the same, with a place for its value
	Instantiate // the code of Proc for its static arguments
	Counted     // code, or a fault if a list of names is not Index long
	Site        // the place of a term
	Entry       // the way into closures by Proc
	Guard       // the names in Index arguments, with the slots that the others use
	Watches     // whether a guard can ever clash, if it is given Index values
	Locate      // where a cell is
	Plan        // whether new cell number Index of the Proc can be a slot
	Unwrap      // the code of a new cell's content if that can be a slot, and else the code given
	Cache       // an empty cache

	// The static operations on terms.

	Nth     // name Index of a list, or a fresh one
	Aliases // a fresh name for one, or for each in a list
	Hole    // the term that stands for the slot of a name: one of Con, or without that a hole for data

	// The dynamic operations that staging adds.

	Field   // operand Index of a term of Con; static if the term is, and then perhaps with a scope
	Run     // code, with extra operands
	Fetch   // code that only gives a term
	Set     // fills a slot; or with Many, the slots from one up to another
	Eval    // Interp, on a term that is only known now and extra operands
	Enter   // an entry, a closure, and the entry's dynamic arguments
	Clashes // whether one of a guard's names is free in its slots or in the other arguments
	Jump    // starts the Proc again with these dynamic arguments
	Tick    // counts a step

	// The operations that later passes add.

	NewCell  // a plan and a content: a cell of Effect, or the content itself
	Load     // the content of the cell at a place
	Store    // replaces it
	Keep     // a term, copied if it is Borrowed
	Update   // key, value, map, perhaps a cell: writes the map with that entry to Effect, in place if it can
	Splice   // takes Index elements off the list in Effect, and puts its arguments on, in place if it can
	Share    // lets no cell of a list change in place any more
	Seek     // a key, a list of pairs, perhaps a cache: the list from the first pair with that key, which is a text unless ByEquality
	Next     // a list that is read InPlace, as the match after it should see it
	Recall   // a cache and two keys: some result that was remembered for them, or none
	Remember // the same, and that result
	Complete // code, then a Build's arguments but for operand Index, which the code gives
	Gather   // puts an element at the end of the list that this run of the Proc has gathered, over all its Jumps
	Gathered // that list, followed by another

	// The static operations that give a Proc its whole code.

	Curry    // scope, entry, function, argument: an application of Con
	Content  // scope, place: the code of a Load
	Fills    // scope, code: that of the rest of the Proc, which puts the code's result in a new cell of Con
	Assemble // scope, term, then codes: the code that builds a term with holes in one piece
	Opaque   // code: the same, as an assembly whose term is one hole
	Outline  // the code of an assembly: its term with holes
)
