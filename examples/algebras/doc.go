// Package algebras gathers hand-written object algebras that are joined by
// lifting. They are the cases of Inostroza and van der Storm, "Modular
// Interpreters with Implicit Context Propagation", and each is a Go example
// with checked output.
//
//   - expr: expressions and statements, with one kind of context after another
//   - generic: expressions over a context type parameter, which need no lifting
//   - doors: a state machine language that gains tokens and conditions
//   - fj: Featherweight Java with state, one fragment for each construct
//
// The files that end in _lift.go are written by "go generate".
package algebras
