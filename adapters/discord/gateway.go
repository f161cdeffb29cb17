package discord

import (
	"cmp"
	"context"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/bwmarrin/discordgo"
	"golang.org/x/time/rate"

	"github.com/eixo-bot/eixo/adapters/internal/lanes"
)

// pace holds the gateway's waits, which tests shorten.
type pace struct {
	retry     time.Duration // the first wait after a failure; it doubles
	identify  time.Duration // between two identifies
	handshake time.Duration // for a connection to become ready
	lateness  time.Duration // of a heartbeat's answer, on top of two intervals
}

var defaultPace = pace{retry: 250 * time.Millisecond, identify: 5 * time.Second, handshake: 15 * time.Second, lateness: 5 * time.Second}

// Discord resets the token of a bot that identifies 1,000 times in a day.
const (
	identifyReserve = 20              // what is left unspent of Discord's own count
	identifyBurst   = 10              // for each shard, when Discord gives no count,
	identifyEvery   = 3 * time.Minute // and then one in this time
	maxRetry        = time.Minute
)

// The application flags that grant the message content intent.
const contentGranted = 1<<18 | 1<<19

// gateway is what the shards share.
type gateway struct {
	*adapter
	address string
	shards  int
	// content says whether to ask for the privileged message content intent.
	content atomic.Bool

	identifying  sync.Mutex
	lastIdentify time.Time
	budget       *rate.Limiter
}

// findGateway waits out any failure but a rejected token. It returns no gateway
// and no error when ctx ends first.
func (a *adapter) findGateway(ctx context.Context) (*gateway, error) {
	for wait := a.pace.retry; ; wait = min(2*wait, maxRetry) {
		advice, err := a.advice(ctx)
		if refusal(err).rejectsToken() {
			return nil, errTokenRejected
		}
		if advice.URL == "" {
			err = a.rest.call(ctx, http.MethodGet, "gateway", nil, &advice)
		}
		if advice.URL != "" {
			return a.newGateway(ctx, advice), nil
		}
		if ctx.Err() == nil {
			a.log.Warn("cannot find the gateway", "error", err, "retry_in", wait)
		}
		if !lanes.Sleep(ctx, max(wait, retryAfter(err))) {
			return nil, nil
		}
	}
}

func (a *adapter) newGateway(ctx context.Context, advice discordgo.GatewayBotResponse) *gateway {
	g := &gateway{adapter: a, address: advice.URL, shards: cmp.Or(a.config.Shards, max(advice.Shards, 1))}
	g.budget = rate.NewLimiter(rate.Every(identifyEvery), identifyBurst*g.shards)
	// In doubt the intent is asked for, and a refusal drops it.
	granted, err := a.hasContentIntent(ctx)
	g.content.Store(granted || err != nil)
	return g
}

func (a *adapter) advice(ctx context.Context) (advice discordgo.GatewayBotResponse, err error) {
	ctx, cancel := context.WithTimeout(ctx, a.pace.handshake)
	defer cancel()
	err = a.rest.call(ctx, http.MethodGet, "gateway/bot", nil, &advice)
	return advice, err
}

func (a *adapter) hasContentIntent(ctx context.Context) (bool, error) {
	ctx, cancel := context.WithTimeout(ctx, lookUpTimeout)
	defer cancel()
	var application struct{ Flags *int64 }
	if err := a.rest.call(ctx, http.MethodGet, "oauth2/applications/@me", nil, &application); err != nil {
		return false, err
	}
	if application.Flags == nil {
		return false, errUnexpected
	}
	return *application.Flags&contentGranted != 0, nil
}

func (g *gateway) intents() discordgo.Intent {
	intents := discordgo.IntentGuilds | discordgo.IntentGuildMessages | discordgo.IntentDirectMessages
	if g.content.Load() {
		intents |= discordgo.IntentMessageContent
	}
	return intents
}

// awaitIdentify waits until a new session may start, and reports false if ctx
// ends first. Discord's own count covers restarts and other replicas too.
func (g *gateway) awaitIdentify(ctx context.Context) bool {
	g.identifying.Lock()
	defer g.identifying.Unlock()
	if !lanes.Sleep(ctx, time.Until(g.lastIdentify.Add(g.pace.identify))) {
		return false
	}
	wait := g.budget.Reserve().Delay()
	if advice, err := g.advice(ctx); err == nil && isSpent(advice.SessionStartLimit) {
		wait = max(wait, time.Duration(advice.SessionStartLimit.ResetAfter)*time.Millisecond)
	}
	if wait > 0 {
		g.log.Warn("too many new sessions: waiting, so that Discord does not reset the token", "wait", wait)
	}
	ok := lanes.Sleep(ctx, wait)
	g.lastIdentify = time.Now()
	return ok
}

func isSpent(limit discordgo.SessionInformation) bool {
	return limit.Total > identifyReserve && limit.Remaining <= identifyReserve
}
