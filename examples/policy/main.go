// Command policy checks some orders against the policies in its folder checkout. They are programs of a
// language that is little more than expr, and they read the shop's own structs and its JSON.
package main

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"time"

	"github.com/slift-lang/slift/examples/policy/rules"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/env"
	"github.com/slift-lang/slift/lift/schema"
)

//go:generate go run ../../cmd/slift gen --out rules --runtime github.com/slift-lang/slift/lift policy.tr

//go:embed checkout/*.policy
var files embed.FS

// environment tells what a policy may use.
func environment() (*env.Env[*Request], error) {
	device, err := schema.ParseType("{trusted: bool, failedLogins: optional(int)}")
	if err != nil {
		return nil, err
	}
	return env.New[*Request](rules.Language(),
		env.Typed[Request]("Device", device),
		env.Func("risk", risk),
		env.Method("total", (*Order).Total),
		env.Func("euros", Euros),
		env.Func("<", Money.Less))
}

type policy = lift.Program[*Request, Decision]

// load checks each policy, so that none can fail for a misspelt field or a wrong type.
func load(requests *env.Env[*Request]) ([]*policy, error) {
	var policies []*policy
	err := fs.WalkDir(files, "checkout", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := files.ReadFile(name)
		if err != nil {
			return err
		}
		p, err := env.CompileWith[Decision](requests, string(text), lift.Config[*Request]{Name: name})
		policies = append(policies, p)
		return err
	})
	return policies, err
}

// decide returns the first refusal, if there is one.
func decide(ctx context.Context, policies []*policy, r *Request) error {
	for _, p := range policies {
		decision, err := p.Run(ctx, r)
		if err != nil {
			return err
		}
		if !decision.Allow {
			return errors.New("refused: " + decision.Reason)
		}
	}
	return nil
}

func main() {
	requests, err := environment()
	if err != nil {
		log.Fatal(err)
	}
	policies, err := load(requests)
	if err != nil {
		log.Fatal(rules.Report(err))
	}
	for _, r := range samples() {
		err := decide(context.Background(), policies, r)
		if err != nil {
			fmt.Println(err)
		} else {
			fmt.Println("allowed:", r.Order.Total())
		}
	}
}

func samples() []*Request {
	now := time.Date(2026, 3, 1, 12, 0, 0, 0, time.UTC)
	ada := &User{Name: "ada", Roles: []string{"buyer"}}
	tea := []Item{{Article: "tea", Quantity: 2, Price: Money{450}}}
	urns := []Item{{Article: "urn", Quantity: 9, Price: Euros(80)}}
	phone := []byte(`{"trusted": true, "agent": "phone"}`)
	return []*Request{
		{User: ada, Order: Order{Country: "FR", Items: tea}, Now: now, Device: phone},
		{User: ada, Order: Order{Country: "DE", Items: urns}, Now: now, Device: phone},
		{User: &User{Name: "bo", Manager: &User{Roles: []string{"approver"}}}, Order: Order{Country: "DE", Items: urns}, Now: now, Device: phone},
		{User: ada, Order: Order{Country: "FR", Items: tea, Coupon: &Coupon{"XMAS", now.AddDate(0, -2, 0)}}, Now: now, Device: phone},
		{User: ada, Order: Order{Country: "AQ", Items: tea}, Now: now, Device: []byte(`{"trusted": false}`)},
		{User: ada, Order: Order{Country: "FR", Items: tea}, Now: now, Device: []byte(`{"trusted": "yes"}`)},
		{Order: Order{Country: "DE", Items: urns}, Now: now, Device: phone},
	}
}
