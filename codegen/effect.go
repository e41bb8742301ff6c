package codegen

import (
	"fmt"
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// ownEffects returns the effects that some clauses use themselves or through
// functions. Those of the terms that they interpret are no concern of theirs.
func (g *generator) ownEffects(clauses []*model.Clause) []*model.Effect {
	used, seen := map[*model.Effect]bool{}, map[*model.Func]bool{}
	for work := slices.Clone(clauses); len(work) > 0; work = work[1:] {
		model.Walk(work[0].Body, func(e model.Expr) bool {
			if call, ok := e.(*model.Call); ok && !seen[call.Func] {
				seen[call.Func], used[call.Func.Effect] = true, true
				work = append(work, call.Func.Clauses...)
			}
			return true
		})
	}
	return slices.DeleteFunc(slices.Clone(g.lang.Effects), func(e *model.Effect) bool { return !used[e] })
}

func handleType(e *model.Effect) string { return "lift." + string(e.Kind) }

// handle returns the variable that holds an effect. A rule asks its context,
// and a function is given it.
func (b *body) handle(e *model.Effect) string {
	if b.handles[e] == "" {
		b.handles[e] = b.local(e.Name)
		b.hoisted = slices.Insert(b.hoisted, 0, hoist{name: b.handles[e], text: call("a.Context." + b.accessor(e))})
	}
	return b.handles[e]
}

func (b *body) handlesFor(fn *model.Func) []string {
	var handles []string
	for _, e := range b.ownEffects(fn.Clauses) {
		handles = append(handles, b.handle(e))
	}
	return handles
}

// fault returns what a call that never returns panics with.
func (b *body) fault(e *model.Call) string {
	fn := e.Func
	if fn.Builtin == "ErrorAt" {
		// A static term has the place; its quotation might not.
		place := b.name("v", b.value(e.Args[0]))
		return call("f.Fault", call("at.On", place.as(boxed)), b.dynamic(e.Args[1]).as(textRep))
	}
	args := b.dynamics(e.Args)
	switch fn.Op {
	case model.Raise:
		return call(b.handle(fn.Effect)+".Raise", "f", "at", args[0].as(boxed))
	case model.Fail:
		return call(b.handle(fn.Effect)+".Fail", "f", "at")
	}
	return call("f.Fault", "at", args[0].as(textRep))
}

// sited lists the operations that may fail or allocate, and so take a site.
var sited = []model.Op{model.Tell, model.Find, model.New, model.ReadLine, model.Print}

// operation compiles an operation on values.
func (b *body) operation(op *model.Func, args []value) value {
	texts, v := []string{"f"}, value{rep: boxed, once: true}
	if op.Effect.Extern {
		texts = append(texts, "at", b.handle(op.Effect))
		for i, arg := range args {
			texts = append(texts, arg.as(repOf(op.Params[i])))
		}
		return value{text: call(b.version(op, "", false).name, texts...), rep: repOf(op.Result), once: true}
	}
	if slices.Contains(sited, op.Op) {
		texts = append(texts, "at")
	}
	for i, arg := range args {
		if i == 0 && (op.Effect.Kind == model.Scope || op.Op == model.Print) {
			texts = append(texts, arg.as(textRep))
		} else {
			texts = append(texts, arg.as(boxed))
		}
	}
	switch v.text = call(b.handle(op.Effect)+"."+exported(string(op.Op)), texts...); op.Op {
	case model.Put, model.Tell, model.Push, model.Pop, model.Write, model.Print:
		b.line("%s", v.text)
		return value{text: "term.Unit", rep: boxed}
	case model.Has:
		v.rep = boolRep
	}
	return v
}

// control compiles an operation that runs computations.
func (b *body) control(e *model.Call, d dest) {
	handle, last := b.handle(e.Func.Effect), e.Args[len(e.Args)-1].(*model.Delay)
	switch e.Func.Op {
	case model.Local:
		b.line("%s.Local(f, %s)", handle, b.dynamic(e.Args[0]).as(boxed))
		v := b.name("v", b.dynamic(last.Body))
		b.line("%s.Restore(f)", handle)
		b.put(v, d)
	case model.Listen:
		mark := b.name("mark", value{text: handle + ".Mark(f)", rep: boxed, once: true})
		v := b.name("v", b.dynamic(last.Body))
		pair, _ := b.construct(model.TupleCon(2), []value{v, {text: call(handle+".Since", "f", "at", mark.text), rep: boxed}})
		b.put(value{text: pair, rep: boxed, once: true}, d)
	default:
		method, result, ok := "Try", b.local("v"), b.local("ok")
		if e.Func.Op == model.Catch {
			method = "Catch"
		}
		outer := b.code
		b.code = nil
		b.emit(e.Args[0].(*model.Delay).Body, dest{rep: boxed})
		attempt := fmt.Sprintf("%s, %s := %s.%s(f, func() Term {\n%s})", result, ok, handle, method, join(b.code))
		b.code = outer
		if d.variable != "" {
			// Whether anything reads the result is only known later.
			attempt += "\n_ = " + result
		}
		b.line("%s\nif %s {", attempt, ok)
		b.put(value{text: result, rep: boxed}, d)
		b.line("} else {")
		if last.Param != nil {
			b.good(e)
			b.vars[last.Param] = value{text: result, rep: boxed}
		}
		b.emit(last.Body, d)
		b.line("}")
	}
}
