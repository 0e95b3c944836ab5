package org.tiltmap.layers.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.raster.Sidecars;
import org.tiltmap.layers.format.vector.ShapefileParts;
import org.tiltmap.layers.input.online.OnlineRasters;
import org.tiltmap.layers.support.web.OnlinePaths;

/** A file that a run read, with a hash that shows later whether it has changed. */
public record InputFile(Role role, Path path, String sha256) {
    public enum Role {
        DEM,
        REGIONS,
        CLIMATE,
        EXCLUSION,
        LINES,
        ECONOMICS,
        MODEL,
        BUILDINGS,
        CANOPY,
        /** The terrain beyond a surface model, which is then the DEM. */
        FAR_TERRAIN
    }

    /** Includes the sidecar files of each shapefile and raster. */
    public static List<InputFile> hashed(Role role, List<Path> files) {
        Set<Path> all = new LinkedHashSet<>();
        for (Path file : files) {
            all.add(file);
            if (!OnlinePaths.isOnline(file)) {
                all.addAll(ShapefileParts.of(file));
                all.addAll(Sidecars.of(file));
            }
        }
        return all.stream().map(file -> new InputFile(role, file, sha256(file))).toList();
    }

    public static List<InputFile> hashed(Map<Role, List<Path>> files) {
        return files.entrySet().stream()
                .flatMap(each -> hashed(each.getKey(), each.getValue()).stream())
                .toList();
    }

    /** Whether the file still holds what was hashed. */
    public boolean isUnchanged() {
        return (OnlinePaths.isOnline(path) || Files.isRegularFile(path))
                && sha256(path).equals(sha256);
    }

    public static List<InputFile> read(JsonNode object) {
        List<InputFile> inputs = new ArrayList<>();
        for (JsonNode input : object.path("inputs")) {
            inputs.add(new InputFile(
                    Role.valueOf(input.path("role").asText().toUpperCase(Locale.ROOT)),
                    OnlinePaths.of(input.path("path").asText()),
                    input.path("sha256").asText()));
        }
        return inputs;
    }

    /** Writes absolute paths, since the reader may have another working folder. */
    public static void write(List<InputFile> inputs, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart("inputs");
        for (InputFile input : inputs) {
            out.writeStartObject();
            out.writeStringField("role", Text.word(input.role()));
            out.writeStringField("path", OnlinePaths.text(OnlinePaths.absolute(input.path())));
            out.writeStringField("sha256", input.sha256());
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    static String sha256(String text) {
        return HexFormat.of().formatHex(digest().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Of an online raster only a part is read, so the hash is that of its version. */
    static String sha256(Path file) {
        if (OnlinePaths.isOnline(file)) {
            return sha256(OnlineRasters.version(file));
        }
        MessageDigest digest = digest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read. Check its permissions.", e);
        }
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
