/** The mouse, by DOS's interrupt 0x33 and by WinBGIm's functions. */
import { type Handler, load, type Prototypes, store } from "../peripherals.ts";
import { BUTTON_DOWN, type Pc } from "./pc.ts";

export const MOUSE_HEADER = `
struct WORDREGS { unsigned short ax, bx, cx, dx, si, di, cflag, flags; };
struct BYTEREGS { unsigned char al, ah, bl, bh, cl, ch, dl, dh; };
union REGS { struct WORDREGS x; struct BYTEREGS h; };
struct POINT { int x, y; };
enum { NO_CLICK = -1, WM_MOUSEMOVE = 0x200, WM_LBUTTONDOWN, WM_LBUTTONUP, WM_LBUTTONDBLCLK,
  WM_RBUTTONDOWN, WM_RBUTTONUP, WM_RBUTTONDBLCLK, WM_MBUTTONDOWN, WM_MBUTTONUP, WM_MBUTTONDBLCLK };
`;

const MOUSE_INTERRUPT = 0x33;
const [RESET, POSITION, PRESSES, RELEASES] = [0, 3, 5, 6];
const NO_CLICK = { x: -1, y: -1 };

function takeClick(pc: Pc, kind: number): { x: number; y: number } | undefined {
  const { clicks } = pc.pollMouse();
  pc.state.clicks = { ...clicks, [kind]: undefined };
  return clicks[kind];
}

/** AX, BX, CX and DX after a call of the mouse driver. Services such as "show" change nothing. */
function mouseService(pc: Pc, registers: number[]): number[] {
  const [service, button] = registers;
  if (service === RESET) return [0xffff, 2];
  if (service === POSITION) {
    const { buttons, x, y } = pc.pollMouse().mouse;
    return [service, buttons, x, y];
  }
  if (service !== PRESSES && service !== RELEASES) return registers;
  const click = takeClick(pc, BUTTON_DOWN[button] + service - PRESSES);
  const { x, y } = click ?? pc.state.mouse;
  return [pc.state.mouse.buttons, click ? 1 : 0, x, y];
}

const int86: Handler = (call, { pc }) => {
  const before = load(call, 1, 4);
  const isMouse = call.number(0) === MOUSE_INTERRUPT;
  if (!isMouse) call.warn("only the mouse's interrupt, 0x33, is supported; this call does nothing");
  const after = isMouse ? mouseService(pc, before) : before;
  store(call, 2, after);
  return after[0];
};

export const MOUSE: Prototypes = {
  "int int86(int number, union REGS *in, union REGS *out)": int86,
  "int mousex()": (_, { pc }) => pc.pollMouse().mouse.x,
  "int mousey()": (_, { pc }) => pc.pollMouse().mouse.y,
  "int GetCursorPos(POINT *point)": (call, { pc }) => {
    const { x, y } = pc.pollMouse().mouse;
    store(call, 0, [x, y]);
    return 1;
  },
  "bool ismouseclick(int kind)": (call, { pc }) => (pc.pollMouse().clicks[call.number(0)] ? 1 : 0),
  "void clearmouseclick(int kind)": (call, { pc }) => void takeClick(pc, call.number(0)),
  "void getmouseclick(int kind, int &x, int &y)": (call, { pc }) => {
    const { x, y } = takeClick(pc, call.number(0)) ?? NO_CLICK;
    store(call, 1, [x]);
    store(call, 2, [y]);
  },
};
