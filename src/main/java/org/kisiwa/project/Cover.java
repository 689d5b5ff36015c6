package org.kisiwa.project;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.kisiwa.io.FileProblems;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;

/**
 * What heads a project's report. Each is empty where it is not given.
 *
 * @param logo a PNG picture in Base64
 */
public record Cover(String title, String organisation, String logo) {
    public static final Cover NONE = new Cover("", "", "");
    private static final int MAX_LOGO_MEGABYTES = 20;
    private static final int LOGO_PIXELS = 600;
    private static final long MAX_SOURCE_PIXELS = 200_000_000;

    public Cover {
        Names.require(Message.of("project.cover.title"), title.isEmpty() ? "-" : title, Names.MAX_LENGTH);
        Names.require(
                Message.of("project.cover.organisation"),
                organisation.isEmpty() ? "-" : organisation,
                Names.MAX_LENGTH);
    }

    public Cover withTitle(String other) {
        return new Cover(other.strip(), organisation, logo);
    }

    public Cover withOrganisation(String other) {
        return new Cover(title, other.strip(), logo);
    }

    public Cover withoutLogo() {
        return new Cover(title, organisation, "");
    }

    /** Takes a copy of a picture, made small enough to travel in the project file. */
    public Cover withLogo(Path file) {
        try {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(small(read(FileProblems.readAtMost(file, MAX_LOGO_MEGABYTES))), "png", png);
            return new Cover(title, organisation, Base64.getEncoder().encodeToString(png.toByteArray()));
        } catch (IOException e) {
            throw new InputException(Message.error("project.cover.notAPicture", file), e);
        }
    }

    public Optional<BufferedImage> logoImage() {
        try {
            return logo.isEmpty()
                    ? Optional.empty()
                    : Optional.of(read(Base64.getDecoder().decode(logo)));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(Message.error("project.cover.damagedLogo"), e);
        }
    }

    /** Skips pixels of a huge picture while reading, so that it never has to fit in memory. */
    private static BufferedImage read(byte[] bytes) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_SOURCE_PIXELS) {
                throw new IOException("too many pixels");
            }
            int step = 1 + Math.max(reader.getWidth(0), reader.getHeight(0)) / (4 * LOGO_PIXELS);
            ImageReadParam sampling = reader.getDefaultReadParam();
            sampling.setSourceSubsampling(step, step, 0, 0);
            return reader.read(0, sampling);
        } catch (RuntimeException e) {
            throw new IOException("no reader took it", e);
        }
    }

    private static BufferedImage small(BufferedImage image) {
        double scale = Math.min(1, (double) LOGO_PIXELS / Math.max(image.getWidth(), image.getHeight()));
        int width = (int) Math.ceil(scale * image.getWidth());
        int height = (int) Math.ceil(scale * image.getHeight());
        BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = copy.createGraphics();
        graphics.drawImage(image.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING), 0, 0, null);
        graphics.dispose();
        return copy;
    }
}
