package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/prim"
)

// assemble finds the rules and functions that map a static list to a term of the same
// structure, and builds that term at staging, with a hole for each result. A run then makes
// it in one allocation. In
//
//	E(Record [])             := Record []
//	E(Record ((l, e) :: fs)) := let v = E(e); let Record vs = E(Record fs); Record ((l, v) :: vs)
//
// v becomes a hole, and the result of the recursion is a static term with holes of its own.
func (p *Program) assemble() {
	if p.options.Suspends {
		return
	}
	for _, proc := range p.running() {
		if proc.Scope != nil && p.isAssembled(proc) {
			proc.Variants(func(b *Block) { *b = assembled(proc, *b) })
		}
	}
}

// isAssembled reports whether each variant of a Proc only runs code and builds, and some
// takes the result of the Proc itself apart, if at all, as every variant builds it.
func (p *Program) isAssembled(proc *Proc) bool {
	if !proc.Body.Chooses() || slices.ContainsFunc(proc.Params, func(v *Var) bool { return !v.Static }) {
		return false
	}
	definitions := proc.Body.Definitions()
	var roots, tested []*Step
	recursive := false
	var builds func(b Block) bool
	builds = func(b Block) bool {
		for _, s := range b.dynamic() {
			switch {
			case s.Op == Run || s.Op == Fetch:
				code := definitions[s.Args[0]]
				recursive = recursive || code.Proc == proc
				if len(s.Args) > 1 || code.Has(Tail) {
					return false
				}
			case s.Op == Build && s.Con.Alias.IsZero() && len(s.Args) > 0 && Inline(s.Con) == prim.Term && !p.isClosure(s.Con):
			case s.Op == Move && s.Args[0].Static:
			case s == b.Last() && s.Op == Match && len(s.Cases[0].Tests) > 0 && onlyChecks(s, s.Cases[0].Tests[0].Subject):
				run := definitions[s.Cases[0].Tests[0].Subject]
				tested = append(tested, s)
				return run != nil && run.Op == Run && definitions[run.Args[0]].Proc == proc && builds(s.Cases[0].Body)
			default:
				return false
			}
		}
		last := b.Last()
		if last.Op == Move {
			last = definitions[last.Args[0]]
		}
		roots = append(roots, last)
		return last != nil && last.Op == Build
	}
	all := true
	proc.Variants(func(b *Block) { all = all && builds(*b) })
	for _, match := range tested {
		all = all && !slices.ContainsFunc(roots, func(root *Step) bool { return root.Con != match.Cases[0].Tests[0].Con })
	}
	return all && recursive
}

// assembled returns a variant with all its steps static.
func assembled(proc *Proc, variant Block) Block {
	var out builder
	var codes []*Var
	for len(variant) > 0 {
		s := variant[0]
		variant = variant[1:]
		switch {
		case s.Result.Static:
			out.steps = append(out.steps, s)
		case s.Op == Match:
			test := s.Cases[0].Tests[0]
			for i, field := range test.Fields {
				field.Static = true
				out.add(field, Step{Op: Field, Con: test.Con, Index: i, Args: []*Var{test.Subject}})
			}
			variant = s.Cases[0].Body
		case s.Op == Run || s.Op == Fetch:
			s.Result.Static = true
			code := s.Args[0]
			if out.steps.Definitions()[code].Proc != proc {
				code = out.add(codeVar(code.Name), Step{Op: Opaque, Args: []*Var{code}})
			}
			codes = append(codes, code)
			out.add(s.Result, Step{Op: Outline, Args: []*Var{code}})
		default:
			s.Result.Static = true
			out.steps = append(out.steps, s)
		}
	}
	args := slices.Concat([]*Var{proc.Scope, out.steps.Last().Result}, codes)
	code := out.add(codeVar("assembly"), Step{Op: Assemble, Args: args})
	out.add(&Var{}, Step{Op: Run, Args: []*Var{code}})
	return removeDead(out.steps)
}
