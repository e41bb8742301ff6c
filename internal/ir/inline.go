package ir

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// This file decides what the simplifier does with a call. In order of preference:
//
//   - A function that only raises an Error stays a call, and nothing follows it. Its steps would
//     make each rule that checks an operand too large for the other passes.
//   - A small function that is not recursive is inlined, unless the pass share does better.
//   - A recursive one is unfolded if what it matches on is known, as in sum 0 [a, b].
//   - Any other gets a version for the constructors of its arguments. The call apply f [a, b]
//     becomes one of a function of f, a and b, and the list is never built.

const (
	// maxInlined is the size of the largest function that is inlined wherever it is called.
	maxInlined = 32
	// inlineBudget is how many steps inlining may add to one Proc.
	inlineBudget = 400
	// maxUnfolded is the longest list that a recursive function is unfolded for.
	maxUnfolded = 8
	// maxDepth bounds the calls that are inlined within each other.
	maxDepth = 12
	// maxVersions bounds the versions of one function, and maxShape the constructors that
	// one of them is for.
	maxVersions = 12
	maxShape    = 12
)

// An inliner holds what the simplifiers of a Program share.
type inliner struct {
	*Program
	recursive map[*Proc]bool
	raising   map[*Proc]bool
	versions  map[*Proc]map[string]*Proc
}

func newInliner(p *Program) *inliner {
	in := &inliner{Program: p, recursive: map[*Proc]bool{}, raising: map[*Proc]bool{}, versions: map[*Proc]map[string]*Proc{}}
	for _, proc := range p.Procs() {
		in.recursive[proc] = proc.Func != nil && proc.callsItself()
		in.raising[proc] = proc.Func != nil && onlyRaises(proc) && !proc.Reaches(p.usesSyntax)
	}
	return in
}

// onlyRaises reports whether each path through a function ends in a raise, or in a call of
// another such function.
func onlyRaises(p *Proc) bool {
	raises := !p.callsItself()
	p.Body.ends(func(b *Block) {
		last := b.Last()
		raises = raises && (isOperation(last, prim.Raise) || last.Op == Call && onlyRaises(last.Proc))
	})
	return raises
}

// usesSyntax reports whether a step is faster on a part of the program than on a term that is made of it.
func (f *Facts) usesSyntax(s *Step) bool {
	return s.Op == Apply || s.Op == Subst || s.Op == Build && f.isClosure(s.Con) || s.Op == Prim && s.Func.Prim == prim.ErrorAt
}

// call simplifies a Call, as step does.
func (s *simplifier) call(step *Step, args []*Var, rest *continuation) (*continuation, *Var) {
	callee := step.Proc
	if s.raising[callee] {
		s.residual(&Step{Op: Call, Result: step.Result, Proc: callee, Flags: Raises}, args)
		return nil, nil
	}
	if callee.rearranges() && s.derived {
		// Left whole, it runs at staging.
		return rest, s.residual(step, args)
	}
	size := callee.Body.size()
	shares := s.opensClosure(callee, args)
	wanted := size <= maxInlined && (!s.recursive[callee] || s.settles(callee, args)) && !shares
	if step.Has(Unfolds) || wanted && size <= s.budget && rest.depth < maxDepth {
		s.budget -= size
		env := environment{}
		for i, param := range callee.Params {
			s.name(env, param, args[i])
		}
		return &continuation{steps: callee.Body, env: env, depth: rest.depth + 1, next: rest}, nil
	}
	specialised := *step
	if shares {
		specialised.Flags |= Shares
	}
	specialised.Proc, args = s.version(callee, args)
	return rest, s.residual(&specialised, args)
}

// inspects reports whether the equations of p test parameter i.
func (p *Proc) inspects(i int) bool {
	return p.Body.Last().Op == Match && slices.Contains(p.Body.Last().Reads(), p.Params[i])
}

// settles reports whether a recursive function matches on an argument that is wholly
// known, so that unfolding it is likely to end.
func (s *simplifier) settles(callee *Proc, args []*Var) bool {
	for i, arg := range args {
		items, complete := s.spine(arg)
		small := arg.IsConst() && IsScalar(arg.Sort) && 0 <= arg.Const.Int() && arg.Const.Int() < maxDepth/2
		if callee.inspects(i) && (complete && len(items) <= maxUnfolded || small) {
			return true
		}
	}
	return false
}

// version returns the version of a function for what is known of its arguments, and the
// arguments to give that. Only lists of known length, tuples, options, strings and constructors without operands count.
func (s *simplifier) version(callee *Proc, args []*Var) (*Proc, []*Var) {
	v := &versioner{simplifier: s}
	var inner []*Var
	for i, arg := range args {
		items, complete := s.spine(arg)
		known := s.shapes.get(arg)
		opens := known != nil && known.virtual && known.con.Container() && (complete && len(items) <= maxUnrolled || known.con != model.Cons)
		isTag := known != nil && known.virtual && len(known.fields) == 0 || arg.IsConst() && !IsScalar(arg.Sort)
		// An accumulator starts as [] and is never looked at.
		if (opens || isTag) && callee.handsOn(callee.Params[i], takesApart) {
			inner = append(inner, v.open(arg))
		} else {
			inner = append(inner, v.leaf(arg, callee.Params[i]))
		}
	}
	key := v.key.String()
	versions := s.versions[callee]
	if len(v.builds) == 0 || len(v.builds) > maxShape || versions[key] == nil && len(versions) == maxVersions {
		return callee, args
	}
	if versions == nil {
		versions = map[string]*Proc{}
		s.versions[callee] = versions
	}
	if versions[key] == nil {
		// The version builds the arguments and goes on with the body, which then takes them apart.
		body := v.builds
		for i, param := range callee.Params {
			body = append(body, &Step{Op: Move, Result: param, Args: inner[i : i+1]})
		}
		name := fmt.Sprint(callee.Name, "/", len(versions)+1)
		versions[key] = &Proc{Name: name, Func: callee.Func, Params: v.params, Result: callee.Result, Body: append(body, callee.Body...)}
	}
	return versions[key], v.args
}

// takesApart reports whether a step needs only the parts of a container.
func takesApart(s *Step, v *Var) bool {
	return s.Op == Match || s.Op == Subst && s.Has(Many) && s.Args[1] == v || s.Op == Prim && s.Func.Prim == prim.Count
}

// A versioner splits arguments into the constructors that a version is for, and the rest.
type versioner struct {
	*simplifier
	key    strings.Builder
	builds Block
	params []*Var
	args   []*Var
}

func (v *versioner) leaf(arg, model *Var) *Var {
	param := like(model)
	param.Evaluated = arg.Evaluated
	fmt.Fprint(&v.key, " ", param.Evaluated, param.Sort != nil && IsScalar(param.Sort))
	v.params = append(v.params, param)
	v.args = append(v.args, arg)
	return param
}

func (v *versioner) open(arg *Var) *Var {
	if arg.IsConst() && !IsScalar(arg.Sort) {
		fmt.Fprint(&v.key, " ", arg.Const)
		step := &Step{Op: Move, Result: like(arg), Args: []*Var{arg}}
		v.builds = append(v.builds, step)
		return step.Result
	}
	known := v.shapes.get(arg)
	if known == nil || !known.virtual || !known.con.Container() && !v.isForm(known.con) && len(known.fields) > 0 {
		return v.leaf(arg, arg)
	}
	fmt.Fprintf(&v.key, " %s/%d", known.con.Name, len(known.fields))
	step := &Step{Op: Build, Result: like(arg), Con: known.con, Args: mapped(known.fields, v.open)}
	v.builds = append(v.builds, step)
	return step.Result
}
