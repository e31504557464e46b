package dev.mizan.sandbox.gateway;

import dev.mizan.sandbox.http.Replies;
import dev.mizan.sandbox.http.RequestIds;
import dev.mizan.sandbox.process.CannotStart;
import io.netty.handler.codec.TooLongFrameException;
import io.vertx.core.AbstractVerticle;
import io.vertx.core.DeploymentOptions;
import io.vertx.core.Handler;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;

/**
 * The one door to the services. An instance belongs to one event loop, and keeps its connections.
 */
public final class Gateway extends AbstractVerticle {
  static final String HOST = "127.0.0.1";

  private static final int CONNECTIONS_PER_REPLICA = 512;
  private static final int SILENCE_SECONDS = 60;
  private static final int KEEP_ALIVE_SECONDS = 30;
  private static final int CHUNK_BYTES = 64 << 10;

  private final int port;
  private final RouteTable routes = new RouteTable();
  private final Map<String, Upstream> upstreams = new HashMap<>();
  private final Map<String, Handler<HttpServerRequest>> ownRoutes;

  private Gateway(
      int port, List<Replica> replicas, Map<String, Handler<HttpServerRequest>> ownRoutes) {
    this.port = port;
    this.ownRoutes = new HashMap<>(ownRoutes);
    replicas.stream()
        .collect(Collectors.groupingBy(Replica::service))
        .forEach((service, own) -> upstreams.put(service, new Upstream(service, own)));
  }

  /**
   * Returns once the port is open.
   *
   * @param ownRoutes what the gateway answers by itself, by exact path
   */
  public static Vertx start(
      int port, List<Replica> replicas, Map<String, Handler<HttpServerRequest>> ownRoutes) {
    System.setProperty("io.netty.leakDetection.level", "disabled");
    System.setProperty("vertx.disableDnsResolver", "true");
    Vertx vertx =
        Vertx.vertx(
            new VertxOptions()
                .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false))
                .setMaxEventLoopExecuteTime(Long.MAX_VALUE));
    int loops = Math.max(1, Runtime.getRuntime().availableProcessors() / 4);
    try {
      vertx
          .deployVerticle(
              () -> new Gateway(port, replicas, ownRoutes),
              new DeploymentOptions().setInstances(loops))
          .toCompletionStage()
          .toCompletableFuture()
          .join();
      return vertx;
    } catch (CompletionException e) {
      String cause = String.valueOf(e.getMessage());
      String problem = cause.contains("in use") ? "is in use" : "cannot be opened (" + cause + ")";
      throw new CannotStart("Port " + port + " " + problem + ". Choose another with --port.", e);
    }
  }

  @Override
  public void start(Promise<Void> started) {
    HttpClient client =
        vertx.createHttpClient(
            new HttpClientOptions()
                .setIdleTimeout(SILENCE_SECONDS)
                .setKeepAliveTimeout(KEEP_ALIVE_SECONDS)
                .setConnectTimeout(2000)
                .setMaxHeaderSize(CHUNK_BYTES)
                .setMaxChunkSize(CHUNK_BYTES),
            new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_REPLICA));
    ownRoutes.putAll(ApiDocs.routes(client, upstreams));
    vertx
        .createHttpServer(
            new HttpServerOptions()
                .setHttp2ClearTextEnabled(false)
                .setPerFrameWebSocketCompressionSupported(false)
                .setPerMessageWebSocketCompressionSupported(false)
                .setMaxHeaderSize(32 << 10)
                .setMaxChunkSize(CHUNK_BYTES))
        .invalidRequestHandler(Gateway::refuseMalformed)
        .requestHandler(request -> route(request, client))
        .listen(port, HOST)
        .<Void>mapEmpty()
        .onComplete(started);
  }

  private void route(HttpServerRequest request, HttpClient client) {
    RequestIds.of(request);
    String path = request.path();
    Handler<HttpServerRequest> own = ownRoutes.get(path);
    if (own != null) {
      own.handle(request);
      return;
    }
    Upstream upstream;
    try {
      upstream = upstreams.get(routes.serviceOf(path));
    } catch (IllegalArgumentException e) {
      Replies.invalid(request, "path", "has a percent sign that starts no escape");
      return;
    }
    if (upstream != null) {
      new Exchange(request, client, upstream, path).start();
    } else if (path.equals("/")) {
      Replies.redirect(request, ApiDocs.PATH);
    } else {
      Replies.notFound(request);
    }
  }

  private static void refuseMalformed(HttpServerRequest request) {
    request
        .response()
        .putHeader("Connection", "close")
        .endHandler(done -> request.connection().close());
    if (request.decoderResult().cause() instanceof TooLongFrameException) {
      Replies.tooLarge(request, "The address may take 4 KiB, and the headers 32 KiB");
    } else {
      Replies.invalid(request, "request", "is not well-formed HTTP");
    }
  }
}
