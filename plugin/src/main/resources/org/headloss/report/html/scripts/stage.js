// The canvas and its camera: orbit, pan and zoom about a z-up model, drawn only when it changes.
import * as THREE from "three";
import { OrbitControls } from "./OrbitControls.js";
import { pixel } from "./tubes.js";

const BACKGROUND = 0xf4f6f8;

export class Stage {
  #scene = new THREE.Scene();
  #camera = new THREE.OrthographicCamera();
  #canvas;
  #renderer;
  #controls;
  #pending = false;

  /** Takes a WebGL 2 context, and how far in metres the model reaches from its origin. */
  constructor(context, reach) {
    this.#canvas = context.canvas;
    this.#renderer = new THREE.WebGLRenderer({ canvas: context.canvas, context });
    this.#renderer.setClearColor(BACKGROUND);
    Object.assign(this.#camera, { near: -4 * reach, far: 4 * reach });
    this.#camera.up.set(0, 0, 1);
    this.#camera.position.set(-0.75, -1, 0.62);
    this.#controls = Object.assign(new OrbitControls(this.#camera, this.#canvas), { zoomToCursor: true, zoomSpeed: 1.6 });
    this.#controls.addEventListener("change", () => this.#redraw());
    this.#canvas.addEventListener("webglcontextrestored", () => this.#redraw());
    this.#resize();
    new ResizeObserver(() => this.#resize()).observe(this.#canvas);
  }

  /** Gives a layer new pieces. */
  show(layer, pieces) {
    layer.fill(pieces);
    this.#scene.add(layer);
    this.#redraw();
  }

  /** Frames points, given as x, y, z in turn, in a share of the view that is at least `least` metres high. */
  frame(points, { share, least, lift = 0 }) {
    if (points.length === 0) return;
    const camera = this.#camera;
    camera.updateMatrixWorld();
    const box = new THREE.Box3();
    const point = new THREE.Vector3();
    for (let i = 0; i < points.length; i += 3) {
      box.expandByPoint(point.fromArray(points, i).applyMatrix4(camera.matrixWorldInverse));
    }
    const size = box.getSize(new THREE.Vector3());
    const height = Math.max(size.y / share, size.x / camera.right / 0.88, least);
    box.getCenter(point).y -= lift * height;
    const shift = point.applyMatrix4(camera.matrixWorld).sub(this.#controls.target);
    camera.position.add(shift);
    this.#controls.target.add(shift);
    camera.zoom = 2 / height;
    camera.updateProjectionMatrix();
    this.#controls.update();
    this.#redraw();
  }

  /** The size of a pixel in metres, and a function from x, y, z to pixels and depth. */
  view() {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const metres = 2 / this.#camera.zoom / height;
    this.#camera.updateMatrixWorld();
    const m = this.#camera.matrixWorldInverse.elements;
    const project = (x, y, z) => [
      width / 2 + (m[0] * x + m[4] * y + m[8] * z + m[12]) / metres,
      height / 2 - (m[1] * x + m[5] * y + m[9] * z + m[13]) / metres,
      -(m[2] * x + m[6] * y + m[10] * z + m[14]),
    ];
    return { metres, project };
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    if (width === 0 || height === 0) return;
    this.#renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.#renderer.setSize(width, height, false);
    Object.assign(this.#camera, { left: -width / height, right: width / height }).updateProjectionMatrix();
    this.#redraw();
  }

  #redraw() {
    if (this.#pending) return;
    this.#pending = true;
    requestAnimationFrame(() => {
      this.#pending = false;
      pixel.value = this.view().metres;
      this.#renderer.render(this.#scene, this.#camera);
    });
  }
}
