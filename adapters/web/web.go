// Package web serves the bot over HTTP: POST /v1/messages for help desks and
// order systems, and a chat page for trying it in a browser.
package web

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"math"
	"net/http"
	"strconv"

	"github.com/eixo-bot/eixo/conversations"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/delivery"
)

// Config says what to serve. With neither Token nor Page, every path is 404.
type Config struct {
	// Token turns on the API, for callers that bear it.
	Token string
	// Page turns on the chat page.
	Page bool
	// Lang is the page's language for a browser that asks for none of the bot's.
	Lang string
	// Converse takes one turn, and returns its reply once it is stored.
	Converse func(context.Context, delivery.Event) (reply.Reply, error)
	Log      *slog.Logger
}

// New returns the handler of the routes that config turns on.
func New(config Config) http.Handler {
	if config.Log == nil {
		config.Log = slog.New(slog.DiscardHandler)
	}
	s := server{config, make(chan struct{}, maxUploads)}
	routes := http.NewServeMux()
	if config.Token != "" {
		s.routeAPI(routes)
	}
	if config.Page {
		s.routePage(routes)
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-store")
		routes.ServeHTTP(w, r)
	})
}

type server struct {
	Config
	uploads chan struct{}
}

// request is the body of a message, from the API or the page.
type request struct {
	Conversation string               `json:"conversation"`
	ID           string               `json:"id"`
	Text         string               `json:"text"`
	Lang         string               `json:"lang"`
	Revision     int                  `json:"revision"`
	Files        []conversations.File `json:"files"`
}

const (
	maxIdentifier = 200 // bytes
	maxFiles      = 10
)

// read decodes a body of at most limit bytes, or answers with what is wrong.
func read(w http.ResponseWriter, r *http.Request, limit int64) (request, bool) {
	var body request
	var data []byte
	var err error
	if r.ContentLength <= limit {
		data, err = io.ReadAll(http.MaxBytesReader(w, r.Body, limit))
	}
	if _, over := errors.AsType[*http.MaxBytesError](err); over || r.ContentLength > limit {
		fail(w, http.StatusRequestEntityTooLarge, fmt.Sprintf("the body is over %d MB", limit>>20))
		return body, false
	}
	if err == nil {
		err = json.Unmarshal(data, &body)
	}
	if problem := body.problem(err); problem != "" {
		fail(w, http.StatusBadRequest, problem)
		return body, false
	}
	return body, true
}

func (b request) problem(decoding error) string {
	wrongType, isWrongType := errors.AsType[*json.UnmarshalTypeError](decoding)
	switch {
	case isWrongType && wrongType.Field != "":
		return fmt.Sprintf("%q cannot be a JSON %s", wrongType.Field, wrongType.Value)
	case isWrongType:
		return "the body must be a JSON object"
	case decoding != nil:
		return "the body is not valid JSON: " + decoding.Error()
	case len(b.Conversation) > maxIdentifier || len(b.ID) > maxIdentifier:
		return fmt.Sprintf(`"conversation" and "id" may each have %d bytes at most`, maxIdentifier)
	case len(b.Files) > maxFiles:
		return fmt.Sprintf("a message may have %d files at most", maxFiles)
	case b.Text == "" && len(b.Files) == 0:
		return `"text" is required, unless there are "files"`
	}
	return ""
}

func (b request) event(platform, conversation, user string) delivery.Event {
	return delivery.Event{Platform: platform, Conversation: conversation, ID: b.ID, Message: conversations.Message{
		Text: b.Text, User: platform + ":" + user, Locale: b.Lang, Revision: b.Revision, Files: b.Files, Guest: true,
	}}
}

func (s server) answer(w http.ResponseWriter, r *http.Request, event delivery.Event) {
	answer, err := s.Converse(r.Context(), event)
	if limited, ok := errors.AsType[*delivery.RetryAfterError](err); ok {
		w.Header().Set("Retry-After", strconv.Itoa(int(math.Ceil(limited.Wait.Seconds()))))
		fail(w, http.StatusTooManyRequests, answer.Text)
		return
	}
	if err != nil {
		s.Log.Error("a message from the web was not stored", "platform", event.Platform, "error", err)
		w.Header().Set("Retry-After", "5")
		fail(w, http.StatusServiceUnavailable, "the store is unavailable; send the message again with the same id")
		return
	}
	respond(w, http.StatusOK, answer)
}

func fail(w http.ResponseWriter, status int, cause string) {
	respond(w, status, map[string]string{"error": cause})
}

func respond(w http.ResponseWriter, status int, body any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body) // a caller that has left can ask again with its id
}
