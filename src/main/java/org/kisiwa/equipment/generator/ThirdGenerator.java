package org.kisiwa.equipment.generator;

/** A further generator, which is absent until it is given a rating. */
public final class ThirdGenerator extends BackupGenerator {
    public ThirdGenerator() {
        super(FIRST + 3, 0xA39A8B);
    }
}
