// Pipework as one instanced mesh. Each tube is a quad that faces the camera and is shaded round:
// two triangles a pipe stay quick without a graphics card, and no pipe thins to under a pixel.
import * as THREE from "three";

/** Shapes for a piece with no length. 1 to 3 are the symbols that PageData.java gives. */
export const SHAPE = { tube: 0, outlet: 1, equipment: 2, valve: 3, ring: 4, frame: 5 };

/** x1, y1, z1, diameter, x2, y2, z2, shape, red, green, blue */
const STRIDE = 11;

/** An instance is a row of so many pieces, read from a texture: software WebGL pays by the instance. */
const ROW = 512;

const vertexShader = `
  uniform float pixel, least, grow, symbolSize;
  uniform highp sampler2D pieces;
  varying vec3 tint;
  varying vec2 place;
  varying float span, radius, shape;
  void main() {
    ivec2 first = ivec2(3.0 * position.z, gl_InstanceID);
    vec4 head = texelFetch(pieces, first, 0);
    vec4 tail = texelFetch(pieces, first + ivec2(1, 0), 0);
    vec4 colour = texelFetch(pieces, first + ivec2(2, 0), 0);
    vec3 a = (modelViewMatrix * vec4(head.xyz, 1.0)).xyz;
    vec3 b = (modelViewMatrix * vec4(tail.xyz, 1.0)).xyz;
    shape = tail.w;
    tint = colour.rgb;
    radius = max(head.w / 2.0 / pixel, shape > 0.5 ? symbolSize : least) + grow;
    span = distance(a.xy, b.xy) / pixel;
    vec2 along = span > 0.001 ? normalize(b.xy - a.xy) : vec2(1.0, 0.0);
    vec2 corner = position.xy * (radius + 0.5);
    place = corner + vec2(position.x > 0.0 ? span : 0.0, 0.0);
    vec3 end = position.x > 0.0 ? b : a;
    end.xy += (along * corner.x + vec2(-along.y, along.x) * corner.y) * pixel;
    end.z += (shape > 0.5 ? 2.0 : 1.0) * radius * pixel;
    // The last row's unused places have no alpha, and are put outside the view.
    gl_Position = colour.a > 0.0 ? projectionMatrix * vec4(end, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
  }`;

const fragmentShader = `
  uniform float shading;
  varying vec3 tint;
  varying vec2 place;
  varying float span, radius, shape;
  bool is(int wanted) { return abs(shape - float(wanted)) < 0.5; }
  void main() {
    vec2 off = abs(vec2(place.x - clamp(place.x, 0.0, span), place.y));
    float reach = length(off);
    if (is(${SHAPE.outlet})) reach = (off.x + off.y) * 0.9;
    if (is(${SHAPE.equipment}) || is(${SHAPE.frame})) reach = max(off.x, off.y) * 1.1;
    float cover = clamp(radius + 0.5 - reach, 0.0, 1.0);
    if (is(${SHAPE.ring}) || is(${SHAPE.frame})) cover *= clamp(reach - radius + 2.4, 0.0, 1.0);
    if (cover < 0.2) discard;
    float slope = min((is(${SHAPE.tube}) ? off.y : reach) / radius, 1.0);
    gl_FragColor = vec4(tint * (1.0 - shading * slope * slope * smoothstep(1.5, 5.0, radius)), cover);
  }`;

/** The size of a screen pixel in metres, which every layer shares. */
export const pixel = { value: 1 };

function rowOfQuads() {
  const [corners, triangles] = [[], []];
  for (let quad = 0; quad < ROW; quad++) {
    corners.push(-1, -1, quad, 1, -1, quad, 1, 1, quad, -1, 1, quad);
    triangles.push(...[0, 1, 2, 0, 2, 3].map((corner) => 4 * quad + corner));
  }
  return new THREE.InstancedBufferGeometry().setAttribute("position", new THREE.Float32BufferAttribute(corners, 3)).setIndex(triangles);
}

/** Pieces that are drawn alike. */
export class Layer extends THREE.Mesh {
  /** Sizes are radii in pixels. One with an `order` is drawn over the pipework and over lower orders. */
  constructor({ least = 1, symbolSize = 3, grow = 0, shading = 0, order = 0 }) {
    const uniforms = { pixel };
    for (const [name, value] of Object.entries({ least, symbolSize, grow, shading, pieces: null })) uniforms[name] = { value };
    super(rowOfQuads(), new THREE.ShaderMaterial({ vertexShader, fragmentShader, uniforms, transparent: true, depthTest: order === 0 }));
    Object.assign(this, { frustumCulled: false, renderOrder: order, visible: false });
  }

  /** Takes STRIDE numbers a piece. */
  fill(numbers) {
    const rows = Math.ceil(numbers.length / STRIDE / ROW);
    const texels = new Float32Array(12 * ROW * rows);
    for (let from = 0, to = 0; from < numbers.length; from += STRIDE, to += 12) {
      for (let i = 0; i < STRIDE; i++) texels[to + i] = numbers[from + i];
      texels[to + STRIDE] = 1;
    }
    const { pieces } = this.material.uniforms;
    pieces.value?.dispose();
    pieces.value = new THREE.DataTexture(texels, 3 * ROW, rows, THREE.RGBAFormat, THREE.FloatType);
    pieces.value.needsUpdate = true;
    this.geometry.instanceCount = rows;
    this.visible = rows > 0;
  }
}
