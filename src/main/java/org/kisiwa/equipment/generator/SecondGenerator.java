package org.kisiwa.equipment.generator;

/** A further generator, which is absent until it is given a rating. */
public final class SecondGenerator extends BackupGenerator {
    public SecondGenerator() {
        super(FIRST + 2, 0x3D444D);
    }
}
