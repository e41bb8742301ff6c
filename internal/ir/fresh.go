package ir

import "slices"

// fresh makes an @name. One that serves as syntax can be the same at each run of the
// code, since scopes keep its uses apart.
func (s *stager) fresh(step *Step) *Var {
	v := like(step.Result)
	users := s.origin.Body.Users()
	v.Static = s.scope != nil && servesAsSyntax(step.Result, users, map[*Var]bool{})
	s.facts[v] = fact{own: true, fresh: true, handedOn: isHandedOn(step.Result, users)}
	return s.add(v, Step{Op: Fresh, Text: step.Text})
}

// isHandedOn reports whether a function is given v, or a term that is built of it.
func isHandedOn(v *Var, users map[*Var][]*Step) bool {
	return slices.ContainsFunc(users[v], func(user *Step) bool {
		return user.Op == Call && !isRearranged(user) || user.Op == Build && isHandedOn(user.Result, users)
	})
}

// servesAsSyntax reports whether v is interpreted, bound or substituted for, here or in a function that it
// is given to. The parameters that it has been followed to are in seen.
func servesAsSyntax(v *Var, users map[*Var][]*Step, seen map[*Var]bool) bool {
	return slices.ContainsFunc(users[v], func(user *Step) bool {
		switch user.Op {
		case Apply:
			return user.Args[0] == v
		case Build:
			return user.Con.Binds() || servesAsSyntax(user.Result, users, seen)
		case Call:
			param := user.Proc.Params[slices.Index(user.Args, v)]
			followed := seen[param]
			seen[param] = true
			return isRearranged(user) || !followed && servesAsSyntax(param, user.Proc.Body.Users(), seen)
		}
		return user.Op == Subst
	})
}
