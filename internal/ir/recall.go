package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// recall lets a call remember its results, if it searches for something by a name that only
// the run knows, as the lookup of a method by the class of an object does. Its function must
// be recursive and have no effect but to ask one Reader, and all arguments but one must be
// static. That one is the name, or a result that was itself recalled.
func (p *Program) recall() {
	for _, proc := range p.running() {
		if proc.Scope == nil {
			continue
		}
		recalled := map[*Var]bool{}
		var visit func(b *Block)
		visit = func(b *Block) {
			var out builder
			for _, s := range *b {
				for _, c := range s.Cases {
					visit(&c.Body)
				}
				if addRecall(&out, s, recalled) {
					recalled[s.Result] = true
				} else {
					out.steps = append(out.steps, s)
				}
			}
			*b = out.steps
		}
		visit(&proc.Body)
	}
}

// addRecall adds the steps of a call that remembers, if it can, and reports whether it did.
func addRecall(out *builder, call *Step, recalled map[*Var]bool) bool {
	if call.Op != Call || call.Result.Static {
		return false
	}
	keys := slices.DeleteFunc(slices.Clone(call.Args), func(arg *Var) bool { return arg.Static })
	isName := len(keys) == 1 && keys[0].Sort != nil && keys[0].Sort.Kind == term.IdKind
	searches := call.Proc.Recursive || call.Proc.Reaches(func(s *Step) bool { return s.Op == Jump || s.Op == Call && s.Proc.Recursive })
	ask, onlyAsks := askedBy(call.Proc)
	if len(keys) != 1 || !isName && !recalled[keys[0]] || !searches || !onlyAsks {
		return false
	}

	context := Wildcard
	if ask != nil {
		context = out.add(&Var{Name: "context", Sort: ask.Result}, Step{Op: Prim, Func: ask})
	}
	cache := out.add(&Var{Name: "cache", Kind: CacheKind, Static: true}, Step{Op: Cache})
	args := []*Var{cache, keys[0], context}
	found := out.add(&Var{Name: "found"}, Step{Op: Recall, Args: args})
	known := like(call.Result)
	hit := &Case{Tests: []*Test{{Subject: found, Con: model.Some, Fields: []*Var{known}}}, Body: out.block(func() { out.end(known) })}
	miss := &Case{Body: out.block(func() {
		result := out.add(like(call.Result), *call)
		out.add(&Var{}, Step{Op: Remember, Args: append(slices.Clone(args), result)})
		out.end(result)
	})}
	out.add(call.Result, Step{Op: Match, Cases: []*Case{hit, miss}})
	return true
}

// askedBy reports whether a function has no effect but to ask one Reader, and returns that
// operation if it has.
func askedBy(p *Proc) (ask *model.Func, ok bool) {
	impure := p.Reaches(func(s *Step) bool {
		if isOperation(s, prim.Ask) && (ask == nil || ask == s.Func) {
			ask = s.Func
			return false
		}
		return !isPure(s) && s.Op != Seek
	})
	return ask, !impure
}
