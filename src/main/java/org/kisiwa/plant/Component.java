package org.kisiwa.plant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kisiwa.data.SiteData;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.Fact;
import org.kisiwa.input.FlagInput;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.input.TypeQuotes;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;

/**
 * A kind of equipment: its bus, its inputs, its sizes and its prices. Under given settings it becomes a {@link Part}, which
 * holds only numbers. Its words are in a bundle of its own, and {@link Components} lists all that there are.
 */
public abstract sealed class Component implements Choice
        permits VariableSource, Component.Storage, Component.GeneratorSet, Component.BusLink {
    /** The role of keeping energy for later. */
    public abstract static non-sealed class Storage extends Component {
        protected Storage(String key, int rgb) {
            super(key, key, Bus.DC, rgb);
        }

        @Override
        public abstract Battery part(Settings settings, double peakLoadKw);
    }

    /** The role of making power from fuel, on demand. */
    public abstract static non-sealed class GeneratorSet extends Component {
        protected GeneratorSet(String key, String bundle, int rgb) {
            super(key, bundle, Bus.AC, rgb);
        }

        /** The rating that "auto" stands for. */
        public abstract double automaticKw(Settings settings, double peakLoadKw);

        /** A unit in which "{fuel}" is the unit of this generator's fuel. */
        public abstract Unit fuelUnit(String pattern);

        @Override
        public abstract Generator part(Settings settings, double peakLoadKw);
    }

    /** The role of passing power between the buses. */
    public abstract static non-sealed class BusLink extends Component {
        protected BusLink(String key, int rgb) {
            super(key, key, Bus.BOTH, rgb);
        }

        @Override
        public abstract Converter part(Settings settings, double peakLoadKw);

        public abstract double efficiency(Settings settings);

        /** Nearly every plant needs one, so it is always on offer. */
        @Override
        public boolean isOnOffer(Settings settings) {
            return true;
        }
    }

    /** For inputs that count even while the part is off. */
    protected final InputGroup always;

    /** For the others. */
    protected final InputGroup own;

    private final String key;
    private final String bundle;
    private final Bus bus;
    private final int rgb;
    private final List<Size> sizes = new ArrayList<>();

    /** Instances of one class have different keys, such as "generator" and "generator2", and the same bundle. */
    Component(String key, String bundle, Bus bus, int rgb) {
        this.key = key;
        this.bundle = bundle;
        this.bus = bus;
        this.rgb = rgb;
        InputGroup all = new InputGroup(InputSection.EQUIPMENT, this, key + ".", bundle + ".");
        // Further instances share the first one's words, so their labels need their name.
        IdleRule off = IdleRule.plain(Message.of("idle.partOff"), (settings, data) -> !isOnOffer(settings));
        always = key.equals(bundle) ? all : all.with(Fact.GENERIC_LABEL);
        own = always.idleIf(off);
    }

    /** Its numbers. {@code peakLoadKw} is for ratings that are automatic. */
    public abstract Part part(Settings settings, double peakLoadKw);

    /** The input that holds its installed price. */
    public abstract NumberInput price();

    /** Refuses inputs that conflict with each other, or with the site's data. */
    public void validate(Settings settings, SiteData data) {}

    /** Present if it comes in several types. */
    public Optional<TypeQuotes<?>> types() {
        return Optional.empty();
    }

    @Override
    public String name() {
        return key;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String labelId() {
        return bundle + ".name";
    }

    /** A message from its own bundle. */
    public Message word(String name, Object... arguments) {
        return Message.of(bundle + "." + name, arguments);
    }

    /** Where it is connected by default. Its {@link Part} says where it is under given settings. */
    public Bus bus() {
        return bus;
    }

    /** Its colour in every chart. */
    public int rgb() {
        return rgb;
    }

    public List<Input<?>> inputs() {
        return always.all();
    }

    /** What is built at the start, and then what a second stage adds. */
    public List<Size> sizes() {
        return Collections.unmodifiableList(sizes);
    }

    public Size size() {
        return sizes.get(0);
    }

    /** Leaves it out of the design and out of the search. */
    public Settings switchOff(Settings settings) {
        Settings next = settings.with(size().searched(), false);
        for (Size size : sizes) {
            next = next.withNumber(size.input(), 0);
        }
        return next;
    }

    /** Whether it has a size, or may get one from a search. */
    public boolean isOnOffer(Settings settings) {
        return settings.get(size().searched())
                || sizes.stream().anyMatch(size -> size.counts(settings) && !size.isZero(settings));
    }

    /** Whether it takes room in forms: it is on offer, and the site does not rule it out. */
    public boolean isShown(Settings settings, SiteData data) {
        return isOnOffer(settings);
    }

    /** The sizes in which it is sold. */
    public SoldSizes soldSizes(Settings settings) {
        return SoldSizes.ANY;
    }

    /** Those of its inputs that are set to something that the paper's plant does not have. */
    public List<Input<?>> beyondPaper(Settings settings) {
        return List.of();
    }

    /** Refuses to simulate it without something that only the user knows. Unlike a conflict, this blocks no edit. */
    public void requireComplete(Settings settings, SiteData data) {}

    protected static List<Input<?>> changed(Settings settings, Input<?>... inputs) {
        return Stream.of(inputs).filter(input -> !settings.isDefault(input)).toList();
    }

    /** Makes an input the size of this part, and declares the inputs that steer its search. {@code suffix} ends their keys. */
    protected final void declareSize(Numeric<?> input, String suffix, boolean searchedByDefault) {
        InputGroup search = always.in(InputSection.SEARCH, "search.").with(Fact.FOLDED);
        FlagInput searched = search.worded(word("searched"), word("searched.help"))
                .flag("size" + Names.capitalised(key), searchedByDefault);
        addSize(search, input, searched, suffix, word("min"), word("max"));
    }

    /** Declares what a second stage adds to the size. */
    protected final void declareLaterSize(String suffix) {
        InputGroup stage = always.in(InputSection.SECOND_STAGE, "stage.")
                .idleIf(LifetimeInputs.ONE_STAGE)
                .idleIf(LifetimeInputs.ONE_YEAR);
        NumberInput added = stage.worded(word("later"), Message.of("part.later.help"))
                .number(size().key(), size().input().unit(), Range.SIZE, 0);
        addSize(stage.with(Fact.FOLDED), added, size().searched(), suffix, word("laterMin"), word("laterMax"));
    }

    private void addSize(InputGroup group, Numeric<?> input, FlagInput searched, String suffix, Text min, Text max) {
        InputGroup bounds = group.idleIf(
                IdleRule.plain(Message.of("idle.notSearched"), (settings, data) -> !settings.get(searched)));
        sizes.add(new Size(
                this,
                !sizes.isEmpty(),
                key + (suffix.isEmpty() ? "Count" : suffix),
                input,
                searched,
                bounds.worded(min, Message.of("part.min.help"))
                        .number(key + "Min" + suffix, input.unit(), Range.SIZE, 0),
                bounds.worded(max, Message.of("part.max.help")).auto(key + "Max" + suffix, input.unit(), Range.SIZE)));
    }

    /** An input of the section on years, which counts only while every year is simulated. */
    protected final NumberInput yearlyChange(String name, Range range, Fact... facts) {
        return always.in(InputSection.YEARS, key + ".")
                .with(Fact.ESTIMATE)
                .with(facts)
                .idleIf(LifetimeInputs.ONE_YEAR)
                .number(name, Unit.percent("/yr"), range, 0);
    }

    protected static NumberInput upkeep(InputGroup group, double fallback) {
        return costGuess(group)
                .worded(Message.of("part.upkeep"), Message.of("part.upkeep.help"))
                .number("omFraction", Unit.percent("/yr"), Range.FRACTION, fallback);
    }

    protected static NumberInput life(InputGroup group, double fallback) {
        return costGuess(group)
                .worded(Message.of("part.life"), Message.of("part.life.help"))
                .number("lifeYears", Unit.YEARS, Range.LIFE_YEARS, fallback);
    }

    protected static NumberInput replacement(InputGroup group, ToDoubleFunction<Settings> fallback) {
        return costGuess(group)
                .worded(Message.of("part.replacement"), Message.of("part.replacement.help"))
                .number("replacementFraction", Unit.PERCENT, Range.of(0, 5), fallback);
    }

    private static InputGroup costGuess(InputGroup group) {
        return group.with(Fact.FOLDED, Fact.GENERIC_LABEL, Fact.ESTIMATE);
    }
}
