// Draws a guitar's top, which vibrates in the mode that is picked. The worker finds the modes.
const canvas = document.querySelector('#plate');
const context = canvas.getContext('2d');
const [picker, caption, source] = ['#modes', '#plate-status', '#plate-source'].map((id) => document.querySelector(id));

// The grid has a point for each unit of the outline.
const [width, height] = [220, 164];
const outline = new Path2D(`M4 82C4 30 34 4 72 4C104 4 116 30 136 30C150 30 158 20 178 20C204 20 216 46 216 82
  C216 118 204 144 178 144C158 144 150 134 136 134C116 134 104 160 72 160C34 160 4 134 4 82z
  M134 82a18 18 0 1 0 36 0a18 18 0 1 0 -36 0z`);
const inside = [...Array(width * height).keys()]
  .filter((k) => context.isPointInPath(outline, k % width + 0.5, Math.floor(k / width) + 0.5, 'evenodd'));

const WOOD = [232, 196, 138];
const RAISED = [214, 69, 20];
const SUNK = [0, 96, 168];
const SAND = [52, 34, 20];

const grid = new OffscreenCanvas(width, height).getContext('2d');
const image = grid.createImageData(width, height);
const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches;

/** The picked mode: its height at each point of the grid, up to 1, and its pitch beside the lowest. */
const mode = { heights: new Float64Array(width * height), pitch: 1 };

function paintPoint(k, swing) {
  const { heights } = mode;
  const [slopeX, slopeY] = [1, width].map((step) => (heights[k + step] ?? 0) - (heights[k - step] ?? 0));
  const lift = swing * heights[k];
  const light = 1 + 1.4 * swing * (slopeX + slopeY);
  // Sand gathers on the lines that stand still.
  const sand = Math.max(1 - Math.abs(heights[k]) / (0.6 * Math.hypot(slopeX, slopeY) + 1e-9), 0);
  for (let channel = 0; channel < 3; channel++) {
    const tinted = WOOD[channel] + Math.abs(lift) * ((lift > 0 ? RAISED : SUNK)[channel] - WOOD[channel]);
    image.data[4 * k + channel] = (1 - sand) * light * tinted + sand * SAND[channel];
  }
  image.data[4 * k + 3] = 255;
}

function draw(time) {
  const swing = isStill ? 1 : Math.cos(time / 700 * Math.sqrt(mode.pitch));
  for (let k = 0; k < width * height; k++) paintPoint(k, swing);
  grid.putImageData(image, 0, 0);
  context.save();
  context.clearRect(0, 0, canvas.width, canvas.height);
  context.scale(canvas.width / width, canvas.height / height);
  Object.assign(context, { strokeStyle: `rgb(${SAND})`, lineWidth: 4 });
  context.stroke(outline);
  context.clip(outline, 'evenodd');
  context.drawImage(grid.canvas, 0, 0);
  context.restore();
}

function animate(time) {
  draw(time);
  requestAnimationFrame(animate);
}

function pick({ values, vectors }, k) {
  const largest = vectors[k].reduce((most, x) => Math.max(most, x));
  inside.forEach((point, i) => mode.heights[point] = vectors[k][i] / largest);
  mode.pitch = Math.sqrt(values[k] / values[0]);
  [...picker.children].forEach((button, other) => button.ariaPressed = String(other === k));
  canvas.ariaLabel = `A guitar's top in mode ${k + 1}, at ${mode.pitch.toFixed(2)} times the lowest pitch`;
  draw(0);
}

const worker = new Worker(new URL('plate-worker.js', import.meta.url), { type: 'module' });
worker.onerror = () => caption.textContent = 'The package did not load. Serve this page with npm run example.';
worker.onmessage = ({ data }) => {
  const unknowns = inside.length.toLocaleString('en-US');
  caption.textContent = `${data.values.length} modes of ${unknowns} unknowns took ${
    data.time.toFixed(0)
  } ms, by these lines:`;
  source.textContent = data.source;
  picker.append(
    ...data.vectors.map((_, k) =>
      Object.assign(document.createElement('button'), { textContent: k + 1, onclick: () => pick(data, k) })
    ),
  );
  pick(data, 8);
  if (!isStill) requestAnimationFrame(animate);
};
worker.postMessage({ width, height, inside });
draw(0);
