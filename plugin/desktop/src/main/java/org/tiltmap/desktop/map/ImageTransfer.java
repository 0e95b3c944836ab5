package org.tiltmap.desktop.map;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.render.map.Preview;

/** Copies pixels between the painters' images and JavaFX's. */
public final class ImageTransfer {
    private ImageTransfer() {}

    /** Encodes a snapshot. Any thread may call this. */
    public static byte[] png(Image snapshot) {
        int width = (int) snapshot.getWidth();
        BufferedImage image = new BufferedImage(width, (int) snapshot.getHeight(), BufferedImage.TYPE_INT_RGB);
        snapshot.getPixelReader()
                .getPixels(0, 0, width, image.getHeight(), PixelFormat.getIntArgbInstance(), pixels(image), 0, width);
        return Preview.encodePng(image);
    }

    /** An image for a view. Reuses the earlier image if it has the right size. */
    static BufferedImage canvas(Viewport view, double scale, @Nullable BufferedImage earlier) {
        int width = (int) Math.max(1, Math.round(view.width() * scale));
        int height = (int) Math.max(1, Math.round(view.height() * scale));
        return earlier != null && earlier.getWidth() == width && earlier.getHeight() == height
                ? earlier
                : new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    }

    static void show(BufferedImage image, ImageView target) {
        int width = image.getWidth();
        WritableImage shown = target.getImage() instanceof WritableImage earlier
                        && earlier.getWidth() == width
                        && earlier.getHeight() == image.getHeight()
                ? earlier
                : new WritableImage(width, image.getHeight());
        shown.getPixelWriter()
                .setPixels(
                        0, 0, width, image.getHeight(), PixelFormat.getIntArgbPreInstance(), pixels(image), 0, width);
        target.setImage(shown);
    }

    static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}
