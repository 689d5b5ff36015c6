package org.kisiwa.input;

import java.util.function.BiPredicate;
import org.kisiwa.data.SiteData;
import org.kisiwa.text.Text;

/**
 * A case in which an input can have no effect.
 *
 * @param reason words that can follow "because"
 * @param surprising whether someone who changed the input would expect it to act, and must be warned
 */
public record IdleRule(Text reason, boolean surprising, BiPredicate<Settings, SiteData> applies) {
    public static IdleRule plain(Text reason, BiPredicate<Settings, SiteData> applies) {
        return new IdleRule(reason, false, applies);
    }

    public static IdleRule surprising(Text reason, BiPredicate<Settings, SiteData> applies) {
        return new IdleRule(reason, true, applies);
    }
}
