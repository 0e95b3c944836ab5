package org.tiltmap.layers.input.climate.grid;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.WebClient;
import org.tiltmap.layers.support.web.WebReply;
import org.tiltmap.layers.support.web.WebService;

/** Asks NASA POWER's climatology API, and keeps the replies on disk. */
final class PowerClient {
    /** Increase it when the meaning of cached replies changes. */
    private static final String CACHE_VERSION = "nasa-power-1";

    private static final ObjectMapper JSON = new ObjectMapper();

    private final Downloads downloads;

    PowerClient(Downloads downloads) {
        this.downloads = downloads;
    }

    /** @param query the endpoint and its position, such as point?latitude=1&amp;longitude=2 */
    JsonNode get(String query, List<String> parameters) {
        URI uri = uri(query, parameters);
        JsonNode reply = cached(uri);
        if (!answers(reply, parameters)) {
            reply = new WebClient(WebService.POWER, downloads).get(uri, received -> checked(uri, received, parameters));
            store(uri, reply);
        }
        return reply;
    }

    /** Whether {@link #get} needs no download. */
    boolean holds(String query, List<String> parameters) {
        return answers(cached(uri(query, parameters)), parameters);
    }

    private URI uri(String query, List<String> parameters) {
        return URI.create(WebService.POWER.root(downloads.settings()) + "/api/temporal/climatology/" + query
                + "&parameters=" + String.join(",", parameters) + "&community=RE&format=JSON");
    }

    private static JsonNode checked(URI uri, WebReply received, List<String> parameters) throws IOException {
        byte[] body = received.whole();
        JsonNode reply = parsed(body);
        if (received.status() != 200) {
            throw new BadInputException(Message.of("nasa-power refused " + uri + " (HTTP " + received.status()
                            + reason(reply) + "). " + WebService.POWER.addressRemedy())
                    .remedy("Or download the data and give it with ", Setting.CLIMATE, "."));
        }
        WebReply.checkNotPage(body);
        if (!answers(reply, parameters)) {
            throw new WebReply.Unusable("its reply lacks " + String.join(", ", parameters));
        }
        return reply;
    }

    private static boolean answers(JsonNode reply, List<String> parameters) {
        JsonNode feature = reply.has("features") ? reply.path("features").path(0) : reply;
        JsonNode values = feature.at("/properties/parameter");
        return parameters.stream().allMatch(parameter -> values.path(parameter).has("JAN"));
    }

    /** The service gives its reason in "messages", and its web framework in "detail". */
    private static String reason(JsonNode reply) {
        StringJoiner reason = new StringJoiner(" ", ": ", "").setEmptyValue("");
        reply.path("messages").forEach(message -> reason.add(message.asText()));
        JsonNode details = reply.path("detail");
        for (JsonNode detail : details.isArray() ? details : List.of(details)) {
            if (detail.has("msg")) {
                reason.add(detail.path("msg").asText() + " " + detail.path("loc"));
            } else if (detail.isTextual()) {
                reason.add(detail.asText());
            }
        }
        return reason.toString();
    }

    private static JsonNode parsed(byte[] text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            return JSON.missingNode();
        }
    }

    private JsonNode cached(URI uri) {
        return parsed(Downloads.read(downloads.cached(CACHE_VERSION, uri, ".json")));
    }

    private void store(URI uri, JsonNode reply) {
        try {
            downloads.store(
                    downloads.cached(CACHE_VERSION, uri, ".json"),
                    reply.toString().getBytes(StandardCharsets.UTF_8));
        } catch (BadInputException unwritable) {
            downloads
                    .notices()
                    .add("Replies of nasa-power cannot be kept in "
                            + downloads.settings().cache()
                            + ", so the next run will ask again. Set TILTMAP_CACHE to a folder that can be written.");
        }
    }
}
