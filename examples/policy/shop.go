package main

import (
	"context"
	"encoding/json"
	"fmt"
	"time"
)

// The types here know nothing of slift, but for one tag.

// A Request asks to check an order out.
type Request struct {
	User  *User     `json:"user"`
	Order Order     `json:"order"`
	Now   time.Time `json:"now"`
	// Device is what the browser has told of itself.
	Device json.RawMessage `json:"device"`
}

// A User is a customer, who may buy for a company.
type User struct {
	Name     string   `json:"name"`
	Roles    []string `json:"roles"`
	Manager  *User    `json:"manager"`
	Password string   `json:"password" slift:"-"`
}

// Audit tells when something was made.
type Audit struct {
	Created time.Time `json:"created"`
}

// An Order is a basket with an address.
type Order struct {
	Audit
	Country string            `json:"country"`
	Items   []Item            `json:"items"`
	Coupon  *Coupon           `json:"coupon"`
	Labels  map[string]string `json:"labels"`
}

// An Item is so many of an article.
type Item struct {
	Article  string `json:"article"`
	Quantity uint16 `json:"quantity"`
	Price    Money  `json:"price"`
}

// A Coupon takes something off.
type Coupon struct {
	Code    string    `json:"code"`
	Expires time.Time `json:"expires"`
}

// Total is what the order costs.
func (o *Order) Total() Money {
	var total Money
	for _, item := range o.Items {
		total.cents += item.Price.cents * int64(item.Quantity)
	}
	return total
}

// Money has no exported field, so programs can only pass it on.
type Money struct{ cents int64 }

// Euros returns so many.
func Euros(n int32) Money { return Money{int64(n) * 100} }

// Less reports whether m is the smaller amount.
func (m Money) Less(other Money) bool { return m.cents < other.cents }

func (m Money) String() string { return fmt.Sprintf("€%d.%02d", m.cents/100, m.cents%100) }

// risk stands for a call of another service.
func risk(_ context.Context, country string) (float64, error) {
	score, known := map[string]float64{"DE": 0.1, "FR": 0.1, "AQ": 0.9}[country]
	if !known {
		return 0, fmt.Errorf("no figures for %s", country)
	}
	return score, nil
}

// A Decision is the answer of one policy.
type Decision struct {
	Allow  bool   `json:"allow"`
	Reason string `json:"reason"`
}
