import { basename } from 'node:path'
import { unknownName } from '../../support/index.ts'
import { defineCommand } from '../frame/command.ts'
import { print } from '../print/output.ts'

// Both ask the command itself, so they never go out of date: see ../complete.ts.
const SCRIPTS: Record<string, string> = {
  bash: `# Completion for polylog. In ~/.bashrc: source <(polylog completion bash)
_polylog() {
  local candidate
  COMPREPLY=()
  while IFS= read -r candidate; do
    if [[ $candidate != :files ]]; then
      COMPREPLY+=("$candidate")
    else
      compopt -o filenames 2>/dev/null
      while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done < <(compgen -f -- "$2")
    fi
  done < <("$1" --complete "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
}
complete -o default -F _polylog polylog`,

  zsh: `#compdef polylog
# Completion for polylog. In ~/.zshrc, after compinit: source <(polylog completion zsh)
_polylog() {
  local -a candidates
  candidates=(\${(f)"$(\${words[1]} --complete "\${(@)words[2,CURRENT-1]}" "$PREFIX" 2>/dev/null)"})
  compadd -- \${candidates:#:files}
  if (( \${candidates[(Ie):files]} )); then _files; fi
  (( compstate[nmatches] ))
}
if [[ \${zsh_eval_context[-1]} == loadautofunc ]]; then _polylog "$@"; else compdef _polylog polylog; fi`,
}

export default defineCommand({
  examples: [
    ['source <(polylog completion bash)', 'in ~/.bashrc'],
    ['source <(polylog completion zsh)', 'in ~/.zshrc, after compinit'],
  ],
  positionals: {
    shell: {
      type: 'string',
      describe: 'bash or zsh',
      defaultDescription: 'from $SHELL',
      complete: () => Object.keys(SCRIPTS),
    },
  },
  options: {},

  async run({ shell = basename(process.env.SHELL ?? '') === 'zsh' ? 'zsh' : 'bash' }) {
    if (!Object.hasOwn(SCRIPTS, shell)) throw unknownName('shell', shell, Object.keys(SCRIPTS))
    print(SCRIPTS[shell])
  },
})
