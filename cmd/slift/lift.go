package main

import (
	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/tools/lifter"
)

func liftCommand() *cobra.Command {
	var request lifter.Request
	cmd := &cobra.Command{
		Use:   "lift --type NAME [flags] ALGEBRA=BASE...",
		Short: "Lift hand-written Go algebras to a wider carrier",
		Long: `Lift writes a Go type that implements each ALGEBRA over a wider carrier, by
passing the extra context around its BASE. It is meant for go:generate.

An ALGEBRA is a generic interface: its type parameters are sorts, and its
methods are constructors. A BASE is a type that implements it. Both are written
as in Go, in the package of the output file.

Sorts of one name are one sort; ALGEBRA[Name,...] renames them. A sort without
--to gets the joint carrier of all the bases, declared as NAME followed by the
sort's name. Parameters are matched by type, and those of one type by name.

Only a file that slift lift generated is ever replaced.`,
		Example: `  # Let arithmetic pass an environment along.
  slift lift --type EnvArith --to 'func(env Env) Val' Arith=EvalArith

  # Join three fragments; the joint carrier is declared as LangE.
  slift lift --type Lang Arith=EvalArith Binding=EvalBinding Storage=EvalStorage

  # Give each sort its own carrier.
  slift lift --type EnvIf --to E=EnvExpr --to S=EnvStmt If=EvalIf

  # Lift an algebra from another package.
  slift lift --type EnvArith --to EnvExpr --import example.com/arith arith.Alg=arith.Eval`,
		RunE: func(_ *cobra.Command, args []string) error {
			request.Fragments = args
			if err := request.Validate(); err != nil {
				return usagef("%v", err)
			}
			return lifter.Run(request)
		},
	}
	request.Bind(cmd.Flags())
	return cmd
}
