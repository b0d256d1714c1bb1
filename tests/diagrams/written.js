/** Diagrams that are easy to misread or to lay out wrongly, by what is special about each. */
export const written = {
  'a link between sibling subgraphs':
    'flowchart LR\nsubgraph Studio\nsubgraph Wet\nthrow --> trim\nend\nsubgraph Dry\nbisque --> glaze\nend\nend\nClay --> throw\ntrim -->|dry| bisque',
  'a link into an inner subgraph':
    'flowchart TB\nsubgraph Cloud\nsubgraph Private\nApi --> Db\nend\nGateway --> Api\nend\nUser --> Gateway',
  'a link between diamonds in nested subgraphs':
    'flowchart TB\nIn --> Dry\nsubgraph Studio\nDry{Dry?} --> Hot\nsubgraph Kiln\nHot{Hot?}\nend\nend',
  'a link into an inner subgraph that has its own direction':
    'flowchart TB\nsubgraph Studio\ndirection LR\nsubgraph Kiln\nLow --> High\nend\nend\nClay --> Low',
  'a subgraph that is empty, and one whose quoted title is its id':
    'flowchart TB\nsubgraph Shelf\nend\nsubgraph "Kiln"\nPot\nend\nShelf --> Kiln',
  'nodes of different widths in one subgraph':
    'flowchart LR\nsubgraph Shelf\nA[Cup]\nB[A tall jug]\nC[A very wide bowl]\nD[A very much wider dish]\nE[The widest of all the platters]\nend',
  'a link that skips a node, after a loop': 'flowchart TB\nA --> A\nA --> B\nA --> C\nB --> C',
  'a node that is linked only to itself': 'flowchart TB\nA --> A\nB --> C',
  'lines to round and pointed shapes':
    'flowchart LR\nA & B & C --> D((Round)) --> E{{Six}} & F{Four}\nA --> F',
  'an id with an ampersand, and a style for a node that is not there':
    'flowchart LR\nR&D --> Kiln\nstyle Shop fill:red',
  'a dotted link inside the text of a solid one': 'flowchart LR\nA -- as in B -.-> C --> D',
  'a transition between inner composite states':
    'stateDiagram-v2\n[*] --> Kiln\nstate Kiln {\nstate Warm {\nLow --> High\n}\nstate Cool {\nVent --> Open\n}\nWarm --> Cool\n}',
  'one start and one end with two transitions each':
    'stateDiagram-v2\n[*] --> A\n[*] --> B\nA --> B\nA --> [*]\nB --> [*]',
  'a state that two composite states name':
    'stateDiagram-v2\nstate S {\nA --> B\n}\nstate T {\nB --> C\n}\nT : Later',
  'a labelled transition from a state to itself':
    'stateDiagram-v2\n[*] --> Hot\nHot --> Hot : **still** "hot"',
  'two classes with one label': 'classDiagram\nclass Old["Kiln"]\nclass New["Kiln"]\nOld --> New',
  'a generic class with a label and two annotations':
    'classDiagram\nclass Jar~T~["Pot"] {\n<<sealed>>\n<<abstract>>\n}',
  'a method whose name ends in a dollar sign': 'classDiagram\nKiln : +heat$() Stream',
  'a class that is related to itself': 'classDiagram\nShelf "1" o-- "0..*" Shelf : holds',
  'an entity that is related to itself': 'erDiagram\nPOTTER ||--o{ POTTER : trains',
  'two relationships between the same entities':
    'erDiagram\nA }|--|{ B : kiln\nA |o..o{ B : "a longer label, with a comma"\nA |o--o| C : "half off"',
  'two messages in one line': 'sequenceDiagram\nAnn->>Bo: clay #59; water; Bo->>Ann: pot',
  'numbers with decimals, and wrap:':
    'sequenceDiagram\nautonumber 1.5 0.5\nAnn->>Bo: clay\nBo->>Ann:wrap: pot',
  'numbers that are turned off and on':
    'sequenceDiagram\nautonumber 10\nA->>B: x\nautonumber off\nA->>B: y\nautonumber\nA->>B: "z"',
  'a participant that is activated first and declared twice':
    'sequenceDiagram\nactivate B\nparticipant A as Ann\nactor A\nA->>B: x',
};
