package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tiltmap.testing.Outside;

/** A headless browser. */
final class Browser {
    private Browser() {}

    /** A page as it stands when its scripts have run. */
    static String dom(Path page, Path folder) {
        List<Object> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--log-level=3",
                "--user-data-dir=" + folder.resolve("browser"),
                "--dump-dom",
                page.toUri()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        return Outside.run(command.toArray());
    }
}
