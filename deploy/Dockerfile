# Untried: this image has never been built. From the repository's root:
#
#   docker build -f deploy/Dockerfile --build-arg VERSION=v1.0.0 -t eixo .
#   docker run --env-file eixo.env -v eixo:/data -p 127.0.0.1:8080:8080 --stop-timeout 40 eixo

FROM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG VERSION
RUN CGO_ENABLED=0 go build -trimpath -ldflags "-s -w -X main.version=${VERSION}" -o /out/bot ./cmd/bot && mkdir /out/data

FROM gcr.io/distroless/static-debian12:nonroot
COPY --from=build /out/bot /usr/local/bin/bot
COPY --from=build --chown=nonroot:nonroot /out/data /data
ENV BOT_DB=/data/eixo.db BOT_LISTEN=0.0.0.0:8080
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["/usr/local/bin/bot"]
CMD ["serve"]
