// Pipework as one instanced mesh. Each tube is a quad that faces the camera and is shaded round:
// two triangles a pipe stay quick without a graphics card, and no pipe thins to under a pixel.
import * as THREE from "three";

/** Shapes for a piece with no length. 1 to 3 are the symbols that PageData.java gives. */
export const SHAPE = { tube: 0, outlet: 1, equipment: 2, valve: 3, ring: 4, frame: 5 };

/** x1, y1, z1, x2, y2, z2, diameter, shape, red, green, blue */
export const STRIDE = 11;

const vertexShader = `
  uniform float pixel, least, grow, symbolSize;
  attribute vec3 head, tail, colour;
  attribute vec2 form;
  varying vec3 tint;
  varying vec2 place;
  varying float span, radius, shape;
  void main() {
    vec3 a = (modelViewMatrix * vec4(head, 1.0)).xyz;
    vec3 b = (modelViewMatrix * vec4(tail, 1.0)).xyz;
    shape = form.y;
    tint = colour;
    radius = max(form.x / 2.0 / pixel, shape > 0.5 ? symbolSize : least) + grow;
    span = distance(a.xy, b.xy) / pixel;
    vec2 along = span > 0.001 ? normalize(b.xy - a.xy) : vec2(1.0, 0.0);
    vec2 corner = position.xy * (radius + 0.5);
    place = corner + vec2(position.x > 0.0 ? span : 0.0, 0.0);
    vec3 end = position.x > 0.0 ? b : a;
    end.xy += (along * corner.x + vec2(-along.y, along.x) * corner.y) * pixel;
    end.z += (shape > 0.5 ? 2.0 : 1.0) * radius * pixel;
    gl_Position = projectionMatrix * vec4(end, 1.0);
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

/**
 * A mesh of pieces, STRIDE numbers each. Sizes are radii in pixels. A layer with an `order` is
 * drawn over the pipework and over those of a lower order.
 */
export function layer(pieces, { least = 1, symbolSize = 3, grow = 0, shading = 0, order = 0 }) {
  const geometry = new THREE.InstancedBufferGeometry();
  geometry.setAttribute("position", new THREE.Float32BufferAttribute([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], 3));
  geometry.setIndex([0, 1, 2, 0, 2, 3]);
  const buffer = new THREE.InstancedInterleavedBuffer(new Float32Array(pieces), STRIDE);
  for (const [name, size, offset] of [["head", 3, 0], ["tail", 3, 3], ["form", 2, 6], ["colour", 3, 8]]) {
    geometry.setAttribute(name, new THREE.InterleavedBufferAttribute(buffer, size, offset));
  }
  geometry.instanceCount = buffer.count;
  const uniforms = { pixel };
  for (const [name, value] of Object.entries({ least, symbolSize, grow, shading })) uniforms[name] = { value };
  const material = new THREE.ShaderMaterial({ vertexShader, fragmentShader, uniforms, transparent: true, depthTest: order === 0 });
  return Object.assign(new THREE.Mesh(geometry, material), { frustumCulled: false, renderOrder: order, visible: buffer.count > 0 });
}
