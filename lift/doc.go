// Package lift is the runtime of the packages that slift generates.
//
// A program runs in two stages. In the first, the algebras of a language turn
// each construct into [Code], a Go closure: a [Stage] resolves names to slots on
// the way, so nothing is substituted later. In the second, the closures run in a
// [Frame]. A term that is used as a value, such as a lambda, is suspended with
// the slots that it needs, and is staged when something first runs it.
//
// Every frame leads to the state of the run: its limits, and one place for each
// effect. An algebra asks its context for the effects that it uses, in the first
// stage. The rest of the context passes through it unseen and at no cost, which
// is how modules that know nothing of each other join into one [Language].
//
// Code that has no value returns the zero [Term]: for a tail call, which the loop of
// its frame then makes, or because the run is unwinding. It unwinds toward a handler,
// or to be suspended. Suspension is all that the explicit stack, pauses, continuations
// and collection of an arena need of a rule, so the same code serves every stack and heap.
//
// A program that embeds a language needs only [Program], [Config], [Options],
// [Codec] and the errors, and a generated package gives all of them names of its
// own. Package env compiles programs over its structs, functions and JSON. The rest
// is for generated code, and for algebras written by hand.
//
// A function that generated code calls only while it stages or fails is marked go:noinline.
// Inlining it would gain nothing, and would make every generated package slower to build.
package lift

import "github.com/slift-lang/slift/lift/term"

// A Term is a program, a type or a value.
type Term = term.Value
