package org.tiltmap.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.WebSettings;

/** A web server on loopback that serves files by range, and misbehaves as a test tells it to. */
public final class WebMock implements AutoCloseable {
    private static final List<String> ADDRESSES = List.of(
            "TILTMAP_COPERNICUS_URL",
            "TILTMAP_COPERNICUS_90_URL",
            "TILTMAP_WORLDCOVER_URL",
            "TILTMAP_PVGIS_URL",
            "TILTMAP_POWER_URL");

    public enum Fault {
        CUT,
        STALL,
        BUSY,
        OVERLOADED,
        PAGE,
        EMPTY,
        WRONG_RANGE
    }

    /** By path, or by path and query. One that starts with a message, as PVGIS's errors do, comes with status 400. */
    public final Map<String, byte[]> files = new ConcurrentHashMap<>();

    /** One for each of the next requests. */
    public final Queue<Fault> faults = new ConcurrentLinkedQueue<>();

    public final List<String> requests = new CopyOnWriteArrayList<>();
    public final AtomicLong servedBytes = new AtomicLong();
    public volatile boolean ignoresRanges;
    private final HttpServer server;

    public WebMock() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Serves a file, and gives its address. */
    public String serve(String path, Path file) throws IOException {
        files.put(path, Files.readAllBytes(file));
        return url() + path;
    }

    /** Every service is this server, and retries do not wait. */
    public Downloads downloads(Path cache, Duration timeout, Notices notices) {
        Map<String, String> variables = new HashMap<>(Map.of("TILTMAP_CACHE", cache.toString()));
        ADDRESSES.forEach(name -> variables.put(name, url()));
        return new Downloads(
                true,
                new WebSettings(variables, uri -> Proxy.NO_PROXY, timeout, 3, Duration.ZERO),
                () -> Progress.SILENT,
                notices);
    }

    /** Makes this server every service of the whole program, until it is closed. */
    public void standIn(Path cache) {
        ADDRESSES.forEach(name -> System.setProperty(name, url()));
        System.setProperty("TILTMAP_CACHE", cache.toString());
    }

    /**
     * Serves and lists a Copernicus tile of 30 or 90 m, as GDAL writes it, from a function of longitude and latitude.
     */
    public Path copernicus(Path folder, int metres, int south, int west, int columns, DoubleBinaryOperator heightM)
            throws IOException {
        int rows = 108_000 / metres;
        String name = Text.format(
                "Copernicus_DSM_COG_%d_%s%02d_00_%s%03d_00_DEM",
                metres / 3, south < 0 ? "S" : "N", Math.abs(south), west < 0 ? "W" : "E", Math.abs(west));
        Path tile = cog(
                folder.resolve(name + ".tif"),
                west - 0.5 / columns,
                south + 1 + 0.5 / rows,
                1,
                columns,
                rows,
                "-co RESAMPLING=AVERAGE",
                heightM);
        serve("/" + name + "/" + name + ".tif", tile);
        files.put(
                "/tileList.txt",
                (new String(files.getOrDefault("/tileList.txt", new byte[0]), StandardCharsets.UTF_8) + name + "\r\n")
                        .getBytes(StandardCharsets.UTF_8));
        return tile;
    }

    /** A cloud-optimised GeoTIFF over a square of degrees. */
    public static Path cog(
            Path file,
            double west,
            double north,
            double sideDeg,
            int columns,
            int rows,
            String options,
            DoubleBinaryOperator value)
            throws IOException {
        ByteBuffer cells = ByteBuffer.allocate(4 * columns * rows).order(ByteOrder.LITTLE_ENDIAN);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                cells.putFloat((float) value.applyAsDouble(
                        west + sideDeg * (column + 0.5) / columns, north - sideDeg * (row + 0.5) / rows));
            }
        }
        Path raw = Files.write(Path.of(file + ".bin"), cells.array());
        Files.writeString(
                Path.of(file + ".hdr"),
                Text.format(
                        "ENVI%nsamples = %d%nlines = %d%nbands = 1%ndata type = 4%nbyte order = 0%n", columns, rows));
        return Gdal.translate(
                raw,
                file,
                Text.format(
                        "-of COG -co BLOCKSIZE=256 -co COMPRESS=DEFLATE -co LEVEL=1 -a_srs EPSG:4326 -a_ullr %s %s %s %s %s",
                        west, north, west + sideDeg, north - sideDeg, options));
    }

    private void answer(HttpExchange exchange) throws IOException {
        URI uri = exchange.getRequestURI();
        requests.add(uri.toString());
        byte[] body = files.getOrDefault(uri.getRawPath() + "?" + uri.getRawQuery(), files.get(uri.getRawPath()));
        Fault fault = faults.poll();
        Matcher range = Pattern.compile("bytes=(\\d+)-(\\d+)")
                .matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Range")));
        int status = 200;
        if (fault == Fault.BUSY || fault == Fault.OVERLOADED || body == null) {
            status = fault == Fault.BUSY ? 429 : fault == Fault.OVERLOADED ? 529 : 404;
            body = new byte[0];
        } else if (fault == Fault.PAGE || fault == Fault.EMPTY) {
            body = (fault == Fault.PAGE ? "\n<html><body>Request rejected</body></html>" : "")
                    .getBytes(StandardCharsets.UTF_8);
        } else {
            exchange.getResponseHeaders().add("ETag", "\"" + Arrays.hashCode(body) + "\"");
            status = new String(body, 0, Math.min(10, body.length), StandardCharsets.UTF_8).equals("{\"message\"")
                    ? 400
                    : 200;
            if (range.matches() && !ignoresRanges) {
                int first = Integer.parseInt(range.group(1)) + (fault == Fault.WRONG_RANGE ? 1 : 0);
                int end = Math.min(body.length, Integer.parseInt(range.group(2)) + 1);
                exchange.getResponseHeaders()
                        .add("Content-Range", "bytes " + first + "-" + (end - 1) + "/" + body.length);
                body = Arrays.copyOfRange(body, first, end);
                status = 206;
            }
        }
        exchange.getResponseHeaders().add("Connection", "close");
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        servedBytes.addAndGet(body.length);
        OutputStream out = exchange.getResponseBody();
        if (body.length > 0) {
            out.write(body, 0, fault == Fault.CUT || fault == Fault.STALL ? body.length - 1 : body.length);
            out.flush();
        }
        if (fault != Fault.STALL) {
            // With a byte left to write this throws, and the server drops the connection.
            out.close();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        ADDRESSES.forEach(System::clearProperty);
        System.clearProperty("TILTMAP_CACHE");
    }
}
