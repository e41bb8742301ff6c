package codegen

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/prim"
)

// This file prints a Proc as the states of an abstract machine. The Proc runs as on Go's stack
// until a step gives no value. It then records a frame: a point, and the variables that are
// live there. The machine later calls Resume with those and the step's result:
//
//	func (n *nodePlus) Resume(f *lift.Frame, point int, saved []Term, result Term) Term {
//		var v, w Term
//		var i1 int64
//		switch point {
//		case 1:
//			v = result
//			goto after1
//		case 2:
//			i1 = saved[0].Int()
//			w = result
//			goto after2
//		}
//		...
//
// The code from one point to the next stands once, under a label, so the method is no longer
// than the Proc. This is the defunctionalised style of Timbermont, De Roover and D'Hondt,
// "Constructing Customized Interpreters from Reusable Evaluators using GAME".

// frames holds the points of one Go function. A nil *frames is that of a function that is
// never suspended, and its methods then write nothing.
type frames struct {
	// resumer is the expression whose Resume method goes on.
	resumer string
	points  []*point
	// restarts says that a frame may be recorded at the start of the Proc, which is point 0.
	restarts bool
	// inResume says that the method is being written, and variables is what it declares.
	inResume  bool
	variables []value
	used      map[*point]bool
}

// A point is the place after a step that waits, or after a match in which one does.
type point struct {
	step *ir.Step
	// result takes the value that was waited for, and live is what the frame keeps. There is
	// no result at the end of a match, where no frame is.
	result *ir.Var
	live   []*ir.Var
	write  func()
}

// suspends reports whether a Proc may be suspended.
func (g *generator) suspends(p *ir.Proc) bool { return g.hasMachine() && p.Running }

func (e *emitter) newFrames(resumer string) *frames {
	if !e.suspends(e.proc) {
		return nil
	}
	return &frames{resumer: resumer, used: map[*point]bool{}}
}

func (fr *frames) resuming() bool { return fr != nil && fr.inResume }

func (fr *frames) declare(x value) {
	if !slices.Contains(fr.variables, x) {
		fr.variables = append(fr.variables, x)
	}
}

// apart returns what write makes of the body of a function literal, which no label is in reach of.
func (fr *frames) apart(write func() []statement) []statement {
	if !fr.resuming() {
		return write()
	}
	fr.inResume = false
	defer func() { fr.inResume = true }()
	// It stands as one statement, so that its variables are not taken for those of the method.
	return []statement{{text: strings.TrimSpace(join(write()))}}
}

// label returns the point after a step, with write for its code if it is new.
func (fr *frames) label(s *ir.Step, write func()) *point {
	i := slices.IndexFunc(fr.points, func(p *point) bool { return p.step == s })
	if i < 0 {
		i = len(fr.points)
		fr.points = append(fr.points, &point{step: s, write: write})
	}
	return fr.points[i]
}

func (fr *frames) number(p *point) int { return slices.Index(fr.points, p) + 1 }

func (fr *frames) jumpTo(e *emitter, p *point) {
	fr.used[p] = true
	e.line("goto after%d", fr.number(p))
}

// goesOn reports whether what follows a step is to be written in place. In the method it
// stands under the step's label, if the step has one.
func (fr *frames) goesOn(e *emitter, s *ir.Step) bool {
	if !fr.resuming() || s == nil {
		return true
	}
	// Each case of a match has gone there already.
	if s.Op != ir.Match {
		fr.jumpTo(e, fr.label(s, nil))
	}
	return false
}

// join goes on after the step whose result has just been sent to d.
func (fr *frames) join(e *emitter, d dest) {
	if fr.resuming() && d.join != nil {
		fr.jumpTo(e, fr.label(d.join, nil))
	}
}

// suspend returns the call that records the frame of a step.
func (fr *frames) suspend(e *emitter, s *ir.Step, result *ir.Var, after ir.Block, write func()) string {
	p := fr.label(s, write)
	p.result = result
	p.live = slices.DeleteFunc(after.Free(), func(v *ir.Var) bool { return v.Static })
	return fr.record(e, fr.number(p), mapped(p.live, func(v *ir.Var) value { return e.values[v] }))
}

// suspendAtStart is suspend for the start of the Proc, with its parameters as they are now.
func (fr *frames) suspendAtStart(e *emitter) string {
	fr.restarts = true
	return fr.record(e, 0, mapped(e.proc.DynamicParams(), func(v *ir.Var) value { return e.params[v] }))
}

func (fr *frames) record(e *emitter, point int, live []value) string {
	args := []string{fr.resumer, strconv.Itoa(point), "0"}
	if e.node != nil {
		args[2] = e.node.height()
	}
	for _, x := range live {
		// A term that stands for a string or an option is kept as it is.
		args = append(args, value{text: x.text, rep: x.rep}.as(prim.Term))
	}
	return call("f.Suspend", args...)
}

// restart writes the call that takes the Proc from its start again, with some dynamic arguments.
func (fr *frames) restart(e *emitter, args []string) {
	if e.node == nil {
		handles := e.handlesFor(e.proc)
		e.line("return %s", call(e.bodyName(e.proc), slices.Concat([]string{"f", "at"}, handles, args)...))
		return
	}
	for i, param := range e.proc.DynamicParams() {
		e.line("f.SetExtra(%d, %s)", i, value{text: args[i], rep: e.params[param].rep}.as(prim.Term))
	}
	e.line("return %s(f)", e.node.restart())
}

// method returns the Resume method of a type, or "" if no frame is ever recorded.
func (fr *frames) method(e *emitter, typeName string) string {
	if fr == nil || !fr.restarts && len(fr.points) == 0 {
		return ""
	}
	fr.inResume = true
	code := e.lines(func() {
		e.line("switch point {")
		if fr.restarts {
			e.line("case 0:")
			var args []string
			for i, param := range e.proc.DynamicParams() {
				args = append(args, boxed(fmt.Sprintf("saved[%d]", i)).as(e.params[param].rep))
			}
			fr.restart(e, args)
		}
		for _, p := range fr.points {
			if p.result != nil {
				fr.reload(e, p)
			}
		}
		e.line("default:\npanic(%q)\n}", "no such point")
		fr.segments(e)
	})
	var start []statement
	if e.node == nil {
		start = append(start, statement{sets: "at", prefix: "at := ", text: "n.at", pure: true})
		for _, handle := range e.handlesFor(e.proc) {
			start = append(start, statement{sets: handle, prefix: handle + " := ", text: "n." + handle, pure: true})
		}
	}
	for _, x := range fr.variables {
		start = append(start, statement{sets: x.text, prefix: "var " + x.text + " ", text: x.rep.GoType(), pure: true})
	}
	return fmt.Sprintf("// Resume goes on from a frame.\nfunc (n *%s) Resume(f *lift.Frame, point int, saved []Term, result Term) Term {\n%s}\n",
		typeName, strings.TrimSpace(join(slices.Concat(start, code)))+"\n")
}

// reload writes the case of the method that reads the frame of a point.
func (fr *frames) reload(e *emitter, p *point) {
	e.line("case %d:", fr.number(p))
	for i, v := range p.live {
		x := e.values[v]
		x.text = boxed(fmt.Sprintf("saved[%d]", i)).as(x.rep)
		e.define(v, x, true)
	}
	e.define(p.result, boxed("result"), true)
	fr.jumpTo(e, p)
}

// segments writes the code after each point that something goes to.
func (fr *frames) segments(e *emitter) {
	written := map[*point]bool{}
	for {
		i := slices.IndexFunc(fr.points, func(p *point) bool { return fr.used[p] && !written[p] })
		if i < 0 {
			return
		}
		p := fr.points[i]
		written[p] = true
		if p.result == nil {
			fr.declare(e.values[p.step.Result])
		}
		e.line("after%d:", i+1)
		p.write()
	}
}
