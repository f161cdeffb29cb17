package store

import (
	"context"
	"errors"
)

func openPostgres(context.Context, string, Options) (Store, error) {
	return nil, errors.New("PostgreSQL is not supported yet")
}
