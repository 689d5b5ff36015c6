// Writes the table that CivilTime reads, from the boundaries in geo-tz and this computer's tzdata. Needs GNU date.
//   npm install --prefix target geo-tz
//   NODE_PATH=target/node_modules node config/time-zones.js src/main/resources/org/kisiwa/site/time-zones.gz
const { execFileSync } = require('child_process');
const fs = require('fs');
const path = require('path');
const zlib = require('zlib');
const geobuf = require('geobuf');
const Pbf = require('pbf');

const YEAR = 2026;
const PER_DEGREE = 50;
const COLUMNS = 360 * PER_DEGREE;
const ROWS = 180 * PER_DEGREE;

const stem = path.join(path.dirname(require.resolve('geo-tz')), '../data/timezones-now.geojson');
const index = JSON.parse(fs.readFileSync(stem + '.index.json'));
const shapes = fs.readFileSync(stem + '.geo.dat');

function quarterHours(zone, day) {
  if (!fs.existsSync('/usr/share/zoneinfo/' + zone)) throw new Error(`This computer's tzdata lacks ${zone}.`);
  const text = execFileSync('date', ['-d', `${YEAR}-${day}`, '+%z'], { env: { TZ: zone } }).toString();
  return (text[0] === '-' ? -1 : 1) * (4 * text.slice(1, 3) + text.slice(3, 5) / 15);
}

// Standard time is the winter's, in either hemisphere.
const offsets = new Map(index.timezones.map(zone => [zone, Math.min(quarterHours(zone, '01-15'), quarterHours(zone, '07-15'))]));

const firstCellFrom = degrees => Math.ceil(degrees * PER_DEGREE - 0.5);
const cells = new Int8Array(ROWS * COLUMNS);
for (let column = 0; column < COLUMNS; column++) cells[column] = 4 * Math.round(((column + 0.5) / PER_DEGREE - 180) / 15);
for (let row = 1; row < ROWS; row++) cells.copyWithin(row * COLUMNS, 0, COLUMNS);

function paint(rings, zone) {
  const crossings = new Map();
  for (const ring of rings) {
    for (let i = 1; i < ring.length; i++) {
      const [[x0, y0], [x1, y1]] = [ring[i - 1], ring[i]];
      for (let row = firstCellFrom(Math.min(y0, y1) + 90); row < firstCellFrom(Math.max(y0, y1) + 90); row++) {
        if (!crossings.has(row)) crossings.set(row, []);
        crossings.get(row).push(firstCellFrom(180 + x0 + (x1 - x0) * ((row + 0.5) / PER_DEGREE - 90 - y0) / (y1 - y0)));
      }
    }
  }
  crossings.forEach((columns, row) => {
    columns.sort((a, b) => a - b);
    for (let i = 0; i < columns.length; i += 2) cells.fill(offsets.get(zone), row * COLUMNS + columns[i], row * COLUMNS + columns[i + 1]);
  });
}

function walk(node, west, south, east, north) {
  if (!node) return;
  if (Array.isArray(node)) {
    paint([[[west, south], [east, south], [east, north], [west, north], [west, south]]], index.timezones[node[0]]);
  } else if (node.len) {
    for (const { geometry, properties } of geobuf.decode(new Pbf(shapes.subarray(node.pos, node.pos + node.len))).features) {
      paint(geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat(), properties.tzid);
    }
  } else {
    const [x, y] = [(west + east) / 2, (south + north) / 2];
    walk(node.a, x, y, east, north);
    walk(node.b, west, y, x, north);
    walk(node.c, west, south, x, y);
    walk(node.d, x, south, east, y);
  }
}
walk(index.lookup, -179.9999, -89.9999, 179.9999, 89.9999);

const words = [];
for (let row = 0; row < ROWS; row++) {
  const at = row * COLUMNS;
  const runs = [];
  for (let column = 0, end = 0; column < COLUMNS; ) {
    const start = column;
    const changed = () => cells[at + column] !== (row ? cells[at + column - COLUMNS] : 0);
    while (column < COLUMNS && changed() && cells[at + column] === cells[at + start]) column++;
    if (column === start) {
      column++;
    } else {
      runs.push(start - end, column - start, cells[at + start]);
      end = column;
    }
  }
  words.push(runs.length / 3, ...runs);
}
fs.writeFileSync(process.argv[2], zlib.gzipSync(Buffer.from(Int16Array.from(words).buffer).swap16(), { level: 9 }));
