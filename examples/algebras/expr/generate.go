package expr

//go:generate -command slift go run github.com/slift-lang/slift/cmd/slift

//go:generate slift lift --type Lang Arith=EvalArith Cond=EvalCond Binding=EvalBinding
//go:generate slift lift --type Delayed Arith=EagerArith Cond=EvalCond
//go:generate slift lift --type TwoEnvs --to DynEv Functional=Lang DynLet=EvalDynLet
//go:generate slift lift --type Stateful Functional=Lang Storage=EvalStorage
//go:generate slift lift --type Backtracking Functional=Lang Choice=EvalChoice
//go:generate slift lift --type Full Functional=Stateful Storage=Stateful Choice=EvalChoice
//go:generate slift lift --type CPS Arith=CPSArith Either=CPSEither
//go:generate slift lift --type Imperative Functional=Lang If=ExecIf Assign=ExecAssign
//go:generate slift lift --type Printer Arith=PrintArith If=PrintIf Assign=PrintAssign
