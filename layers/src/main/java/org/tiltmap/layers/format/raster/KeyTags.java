package org.tiltmap.layers.format.raster;

import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import org.w3c.dom.Node;

/** A GeoTIFF's keys as the tree of tags from which GeoTools decodes a CRS. */
final class KeyTags extends IIOMetadata {
    private final IIOMetadataNode root = new IIOMetadataNode("root");

    KeyTags(GeoKeys.Tags tags) {
        root.appendChild(new IIOMetadataNode("TIFFIFD"));
        add(GeoKeys.DIRECTORY_TAG, "TIFFShort", Arrays.stream(tags.directory()).mapToObj(String::valueOf));
        add(
                GeoKeys.DOUBLE_PARAMS_TAG,
                "TIFFDouble",
                Arrays.stream(tags.numbers()).mapToObj(String::valueOf));
        add(GeoKeys.ASCII_PARAMS_TAG, "TIFFAscii", Stream.of(tags.words()));
    }

    private void add(int tag, String type, Stream<String> values) {
        IIOMetadataNode field = new IIOMetadataNode("TIFFField");
        field.setAttribute("number", String.valueOf(tag));
        Node list = root.getFirstChild().appendChild(field).appendChild(new IIOMetadataNode(type + "s"));
        values.forEach(value -> {
            IIOMetadataNode item = new IIOMetadataNode(type);
            item.setAttribute("value", value);
            list.appendChild(item);
        });
    }

    @Override
    public Node getAsTree(String format) {
        return root;
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public void mergeTree(String format, Node other) {
        throw new IllegalStateException("read only");
    }

    @Override
    public void reset() {
        throw new IllegalStateException("read only");
    }
}
