// Package term is the one representation of programs, types and run-time
// values, shared by the slift tool and by generated packages.
//
// A Value is two words: a pointer to a node, which starts with the
// constructor, and a number. A constructor with no operand, or with one number,
// needs no allocation. Other operands follow the node in the same allocation.
// A term under a binder may be suspended: a template and the values of its free
// names, which turns into plain syntax only when something looks inside it.
// This file, text.go, time.go, spot.go, use.go, proxy.go, blueprint.go, collection.go and room.go alone know the layout.
//
// A method of a Value, or of what it leads to, is safe for any receiver and argument: at worst it
// panics. Some functions of the package are for evaluators that know what they hold, and say that
// they check nothing.
package term

import (
	"math"
	"sync/atomic"
	"unsafe"
)

// A Value is a term, a base value or a container. Only a cell, an array or a table can change.
// The zero Value is no value. Compare values with Equal: == tells only whether
// two are the very same.
type Value struct {
	p *node
	n int64 // the number; the key of a text; or for a suspended term, one more than the size of its environment
}

// A node has the shape of a Value, so that it can head an array of them.
type node struct {
	con   *Con
	spot  Spot // or the layout of a list, negated
	flags uint32
}

// The flags of a node. The bits above them hold its index if it has one, and
// otherwise the size of its room if a collector manages that.
const (
	closedFlag  = 1 << iota // known to have no free name
	writtenFlag             // the field after the operands holds the alias that was written, or a use: see ByName
	markFlag
	parameterFlag // the lone operand of a base sort is Parameter(n), in the body of an alias
	indexedFlag
	templateFlag // the first field of a room is a Template
	pinnedFlag
	reachedFlag
	flagBits = iota
)

type textNode struct {
	node
	text string
}

type fieldsNode[A [1]Value | [2]Value | [3]Value | [4]Value | [5]Value] struct {
	node
	fields A
}

// Size is the number of bytes in a Value, and in the node that heads a term.
const Size = 16

// allocate returns a node with room for n fields.
func allocate(c *Con, n int) *node {
	var p *node
	switch n {
	case 0:
		p = new(node)
	case 1:
		p = &new(fieldsNode[[1]Value]).node
	case 2:
		p = &new(fieldsNode[[2]Value]).node
	case 3:
		p = &new(fieldsNode[[3]Value]).node
	case 4:
		p = &new(fieldsNode[[4]Value]).node
	case 5:
		p = &new(fieldsNode[[5]Value]).node
	default:
		p = (*node)(unsafe.Pointer(&make([]Value, n+1)[0]))
	}
	p.con = c
	return p
}

func (p *node) field(i int) *Value {
	return (*Value)(unsafe.Add(unsafe.Pointer(p), unsafe.Sizeof(*p)+uintptr(i)*unsafe.Sizeof(Value{})))
}

func (p *node) fields(from, n int) []Value {
	if n == 0 {
		return nil
	}
	return unsafe.Slice(p.field(from), n)
}

func (p *node) has(flag uint32) bool { return atomic.LoadUint32(&p.flags)&flag != 0 }
func (p *node) set(flag uint32)      { atomic.OrUint32(&p.flags, flag) }

// New returns c applied to args. An alias gives the term that it stands for.
func (c *Con) New(args ...Value) Value {
	if len(args) != c.arity {
		panic("term: wrong number of operands for " + c.Name)
	}
	if !c.Alias.IsZero() {
		return expandAlias(c, args)
	}
	return c.plain(args)
}

func (c *Con) plain(args []Value) Value {
	switch {
	case c.layout != inFields && args[0].p == &parameterCon.shared:
		return Value{&(&textNode{node: node{con: c, flags: parameterFlag}}).node, args[0].n}
	case c.layout == inWord:
		return Value{&c.shared, args[0].n}
	case c.layout == inText:
		return c.OfText(args[0].Text())
	case c.layout == inTime:
		return Value{c.inEra(args[0].era()), args[0].n}
	case len(args) == 0:
		return c.Constant()
	}
	p := allocate(c, len(args))
	copy(p.fields(0, len(args)), args)
	return Value{p: p}
}

// The methods from here to Of3 are New for callers that know c's signature,
// and that it is no alias. For another signature they panic, or give a Value whose methods do.

func (c *Con) checkFields(n int) {
	if c.fields != n {
		panic("term: the constructor has other operands")
	}
}

// Constant returns c, which has no operand.
func (c *Con) Constant() Value { return Value{p: c.constant} }

// OfInt returns c applied to its one operand, an Int.
func (c *Con) OfInt(i int64) Value { return Value{c.word, i} }

// OfUint returns c applied to its one operand, a Uint.
func (c *Con) OfUint(u uint64) Value { return Value{c.word, int64(u)} }

// OfFloat returns c applied to its one operand, a Float.
func (c *Con) OfFloat(x float64) Value { return Value{c.word, int64(math.Float64bits(x))} }

// OfBool returns c applied to its one operand, a Bool.
func (c *Con) OfBool(b bool) Value {
	if b {
		return Value{c.word, 1}
	}
	return Value{c.word, 0}
}

// OfText returns c applied to its one operand, a String or an Id.
func (c *Con) OfText(s string) Value {
	return Value{&(&textNode{node{con: c.ofText}, s}).node, int64(keyOf(s))}
}

// A Box is room for one term with a text, to be used again and again.
type Box struct{ node textNode }

// Hold is c.OfText(s) in b. It changes the term that it returned before.
func (b *Box) Hold(c *Con, s string) Value {
	b.node.con, b.node.text = c, s
	return Value{&b.node.node, int64(keyOf(s))}
}

// Of1 returns c applied to its one operand, which is of no base sort.
func (c *Con) Of1(a Value) Value {
	c.checkFields(1)
	return Value{p: &(&fieldsNode[[1]Value]{node{con: c}, [1]Value{a}}).node}
}

// Of2 returns c applied to its two operands.
func (c *Con) Of2(a, b Value) Value {
	c.checkFields(2)
	return Value{p: &(&fieldsNode[[2]Value]{node{con: c}, [2]Value{a, b}}).node}
}

// Of3 returns c applied to its three operands.
func (c *Con) Of3(a, b, d Value) Value {
	c.checkFields(3)
	return Value{p: &(&fieldsNode[[3]Value]{node{con: c}, [3]Value{a, b, d}}).node}
}

// Int returns i as a value of sort Int.
func Int(i int64) Value { return intCon.OfInt(i) }

// Uint returns u as a value of sort Uint.
func Uint(u uint64) Value { return uintCon.OfUint(u) }

// Float returns x as a value of sort Float.
func Float(x float64) Value { return floatCon.OfFloat(x) }

// Bool returns b as a value of sort Bool.
func Bool(b bool) Value { return boolCon.OfBool(b) }

// Text returns s as a value of sort String or Id, which differ only in rules.
func Text(s string) Value { return stringCon.OfText(s) }

// IsZero reports whether v is no value.
func (v Value) IsZero() bool { return v.p == nil }

// Con returns v's constructor. Base values and containers have built-in ones.
func (v Value) Con() *Con { return v.p.con }

// Is reports whether v's constructor is c.
func (v Value) Is(c *Con) bool { return v.p.con == c }

// Kind returns the kind of v's sort. An Id gives StringKind.
func (v Value) Kind() Kind { return v.p.con.Sort.Kind }

// Int returns the Int that v is, or that is v's one operand.
func (v Value) Int() int64 { return v.n }

// Uint returns the Uint that v is, or that is v's one operand.
func (v Value) Uint() uint64 { return uint64(v.n) }

// Float returns the Float that v is, or that is v's one operand.
func (v Value) Float() float64 { return math.Float64frombits(uint64(v.n)) }

// Bool returns the Bool that v is, or that is v's one operand.
func (v Value) Bool() bool { return v.n != 0 }

// Text returns the String or Id that v is, or that is v's one operand.
func (v Value) Text() string {
	if v.p.con.layout != inText {
		panic("term: the value holds no text")
	}
	return (*textNode)(unsafe.Pointer(v.p)).text
}

// Arity returns the number of v's operands.
func (v Value) Arity() int { return v.p.con.arity }

// Arg returns operand i of v.
func (v Value) Arg(i int) Value { return v.Args()[i] }

// Args returns v's operands. The caller must not change the slice.
func (v Value) Args() []Value {
	c := v.p.con
	switch {
	case c.arity == 0:
		return nil
	case c.layout != inFields && v.p.has(parameterFlag):
		return []Value{Parameter(int(v.n))}
	case c.layout == inText:
		return []Value{Text(v.Text())}
	case c.layout == inTime:
		return []Value{{timeCon.inEra(v.era()), v.n}}
	case c.layout == inWord:
		return []Value{{&wordCon(c.Operands[0].Sort.Kind).shared, v.n}}
	}
	return v.Syntax().p.fields(0, c.arity)
}

func wordCon(k Kind) *Con {
	switch k {
	case FloatKind:
		return floatCon
	case BoolKind:
		return boolCon
	case UintKind:
		return uintCon
	case DurationKind:
		return durationCon
	}
	return intCon
}

// Field is Arg for an operand that is not a lone one of a base sort, in a term that is not
// suspended. It panics for any other.
func (v Value) Field(i int) Value {
	if uint(i) >= uint(v.p.con.fields) || v.n != 0 {
		panic("term: the value has no such field")
	}
	return *v.p.field(i)
}

// Field is v.Field(i), and checks nothing.
func Field(v Value, i int) Value { return *v.p.field(i) }

// FieldOf returns where operand i of v is, for the one evaluator that can reach v. It checks nothing.
func FieldOf(v Value, i int) *Value { return v.p.field(i) }

// Compound reports whether v has operands in fields, where terms may be.
func (v Value) Compound() bool { return v.p.con.fields > 0 }

// On returns v placed at a spot.
func (v Value) On(spot Spot) Value {
	c := v.p.con
	spot = max(spot, 0)
	if max(v.p.spot, 0) == spot || v.Suspended() || c.mutable {
		return v
	}
	if c.layout == inText {
		v = c.OfText(v.Text())
	} else if c.layout == inTime {
		v.p = &(&timeNode{node{con: c}, v.era()}).node
	} else {
		n := 0
		if c.layout == inFields {
			n = c.arity
		}
		written := v.p.has(writtenFlag)
		if written {
			n++
		}
		p := allocate(c, n)
		copy(p.fields(0, n), v.p.fields(0, n))
		if written {
			p.flags = writtenFlag
		}
		v.p = p
	}
	v.p.spot = spot
	return v
}

// Written returns the alias that v was written as, or v itself.
func (v Value) Written() Value {
	if v.p.con.layout == inFields && v.p.has(writtenFlag) && !v.isByName() {
		return *v.p.field(v.p.con.arity)
	}
	return v
}

// writtenAs returns v remembering that it was written as alias.
func (v Value) writtenAs(alias Value) Value {
	c := v.p.con
	if c.layout != inFields || c.Sort.Kind != ProgramKind {
		return v
	}
	p := allocate(c, c.arity+1)
	copy(p.fields(0, c.arity), v.Args())
	*p.field(c.arity), p.flags = alias, writtenFlag
	return Value{p: p}
}

// Mark sets a bit on a term with operands, for an interpreter's own use.
func (v Value) Mark() {
	if v.Compound() {
		v.p.set(markFlag)
	}
}

// Marked reports whether Mark was called on v.
func (v Value) Marked() bool { return v.p.has(markFlag) }

// A Template is what suspended terms that come from one place have in common.
// An evaluator embeds it, as the first field, in a struct of its own. A term points to it as
// to a node, so it must be as large.
type Template struct {
	// Realize returns the plain term that an environment stands for.
	Realize func(env []Value) Value
	// Parts returns terms that between them have the free names of that term. Only a term
	// that was given to Reopen needs it.
	Parts func(env []Value) []Value
	// Metered, if not nil, is Realize for a Meter to count. It is given the template itself.
	Metered func(t *Template, env []Value, m *Meter) Value
}

// Suspend returns a closed term of constructor c that t will realize on demand,
// and its environment of n values for the caller to fill. The operands of c
// must not be one of a base sort alone.
func Suspend(c *Con, t *Template, n int) (Value, []Value) {
	p := allocate(c, n+1)
	p.flags = closedFlag
	p.field(0).p = (*node)(unsafe.Pointer(t))
	return Value{p, int64(n + 1)}, p.fields(1, n)
}

// Reopen notes that v, which Suspend has just made, may have free names.
func Reopen(v Value) { v.p.flags &^= closedFlag }

// Closed reports whether v is known to have no free name, without looking into it.
func Closed(v Value) bool { return v.closed() }

// Suspended reports whether v was made by Suspend, or is a proxy.
func (v Value) Suspended() bool { return v.n != 0 && v.p.con.layout == inFields }

// Template returns the template of v, which must be from Suspend.
func (v Value) Template() *Template {
	if !v.Suspended() || v.isProxy() {
		panic(notSuspended)
	}
	return (*Template)(unsafe.Pointer(v.p.field(0).p))
}

const notSuspended = "term: the value is not suspended"

// Captured returns the place of value i in the environment of v, which must be
// suspended and have that many.
func (v Value) Captured(i int) *Value { return &v.Env()[i] }

// CapturedOf is v.Captured(i), and checks nothing.
func CapturedOf(v Value, i int) *Value { return v.p.field(i + 1) }

// Env returns the environment of v, which must be suspended.
func (v Value) Env() []Value {
	if !v.Suspended() {
		panic(notSuspended)
	}
	if v.isProxy() {
		return nil
	}
	return v.p.fields(1, int(v.n-1))
}

// Syntax returns v as a plain term; its operands may still be suspended.
func (v Value) Syntax() Value {
	if v.n != 0 {
		return v.realized()
	}
	return v
}

// realized is apart so that Syntax can be inlined.
//
//go:noinline
func (v Value) realized() Value {
	switch {
	case !v.Suspended():
		return v
	case v.isProxy():
		return v.accessor().Realize(v, unmetered)
	}
	return v.Template().Realize(v.Env())
}

// Syntax is v.Syntax(), counted.
func (m *Meter) Syntax(v Value) Value {
	if v.Suspended() && v.isProxy() {
		return v.accessor().Realize(v, m)
	}
	if !v.Suspended() || v.Template().Metered == nil {
		return v.Syntax()
	}
	return v.Template().Metered(v.Template(), v.Env(), m)
}

// A Cell is a mutable place.
type Cell struct {
	Content Value
	Stamp   int64 // for the evaluator that undoes writes
	serial  int64
}

type cellNode struct {
	node
	Cell
}

var cellCon = declareMutable("cell", CellKind)

// declareMutable declares the constructor of a mutable kind, which has no constant.
func declareMutable(name string, kind Kind) *Con {
	c := builtin(name, &Sort{Kind: kind}, 0)
	c.constant = nil
	c.mutable = true
	c.collection = kind != CellKind
	return c
}

// NewCell returns a new cell. Cells are ordered by their serial numbers, which
// must differ.
func NewCell(content Value, stamp, serial int64) Value {
	return Value{p: &(&cellNode{node{con: cellCon}, Cell{content, stamp, serial}}).node}
}

// Cell returns the cell that v is.
func (v Value) Cell() *Cell {
	if v.p.con != cellCon {
		panic("term: the value is no cell")
	}
	return &(*cellNode)(unsafe.Pointer(v.p)).Cell
}
